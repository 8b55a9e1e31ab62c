use std::sync::Mutex;
use std::thread;

fn main() {
    let finished = Mutex::new(Vec::new());
    for job in 0..3 {
        thread::spawn(move || finished.lock().unwrap().push(job));
    }
}
