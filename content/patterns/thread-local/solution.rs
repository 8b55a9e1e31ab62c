use std::cell::RefCell;
use std::thread;

thread_local! {
    static TRAIL: RefCell<Vec<&str>> =
        const { RefCell::new(Vec::new()) };
}

fn visit(step: &'static str) -> String {
    TRAIL.with_borrow_mut(|trail| {
        trail.push(step);
        trail.join(" > ")
    })
}

fn main() {
    println!("main: {}", visit("open"));
    let worker = thread::spawn(|| visit("index"));
    println!("worker: {}", worker.join().unwrap());
    println!("main: {}", visit("save"));
}
