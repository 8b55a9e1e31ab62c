use std::thread;

fn main() {
    let mut results = Vec::new();
    let handle = thread::spawn(move || results.push(6 * 7));
    handle.join().unwrap();
    println!("{results:?}");
}
