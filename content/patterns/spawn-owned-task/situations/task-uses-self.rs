struct Monitor {
    url: String,
}

impl Monitor {
    fn start(&self) {
        tokio::spawn(async move {
            println!("watching {}", self.url);
        });
    }
}

fn main() {}
