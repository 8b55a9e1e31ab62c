use std::thread;

struct Monitor {
    host: String,
}

impl Monitor {
    fn start(&self) {
        thread::spawn(move || println!("watching {}", self.host));
    }
}

fn main() {}
