use std::thread::JoinHandle;

struct Poller {
    thread: JoinHandle<()>,
}

impl Drop for Poller {
    fn drop(&mut self) {
        self.thread.join().unwrap();
    }
}

fn main() {}
