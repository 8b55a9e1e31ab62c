struct Logger {
    pending: Vec<String>,
}

impl Logger {
    fn flush(&mut self) -> Vec<String> {
        let batch = self.pending;
        self.pending = Vec::new();
        batch
    }
}

fn main() {
    let mut logger = Logger {
        pending: vec!["boot".into(), "ready".into()],
    };

    let batch = logger.flush();
    println!("sent: {}", batch.join(", "));
    println!("pending: {}", logger.pending.len());
}
