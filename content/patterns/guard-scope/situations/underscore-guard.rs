use std::sync::Mutex;

fn main() {
    let terminal = Mutex::new(());
    let _ = terminal.lock().unwrap();
    println!("one writer at a time");
}
