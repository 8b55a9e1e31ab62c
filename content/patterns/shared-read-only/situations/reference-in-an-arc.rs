use std::sync::Arc;
use std::thread;

struct Config {
    host: String,
}

fn start_worker(config: &Config) {
    let config = Arc::new(config);
    thread::spawn(move || println!("polling {}", config.host));
}

fn main() {}
