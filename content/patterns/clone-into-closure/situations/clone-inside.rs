use std::sync::Arc;
use std::thread;

fn main() {
    let host = Arc::new(String::from("example.com"));
    let probe = thread::spawn(move || Arc::clone(&host).len());
    println!("checking {host}");
    probe.join().unwrap();
}
