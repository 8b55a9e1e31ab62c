use std::cell::RefCell;
use std::thread;

static TRAIL: RefCell<Vec<&str>> = RefCell::new(Vec::new());

fn visit(step: &'static str) -> String {
    let mut trail = TRAIL.borrow_mut();
    trail.push(step);
    trail.join(" > ")
}

fn main() {
    println!("main: {}", visit("open"));
    let worker = thread::spawn(|| visit("index"));
    println!("worker: {}", worker.join().unwrap());
    println!("main: {}", visit("save"));
}
