use std::mem;

struct Logger {
    file: String,
    pending: Vec<String>,
}

impl Logger {
    fn flush(&mut self) -> Vec<String> {
        mem::take(&mut self.pending)
    }

    fn rotate(&mut self, next: String) -> String {
        mem::replace(&mut self.file, next)
    }
}

fn main() {
    let mut logger = Logger {
        file: "1.log".into(),
        pending: vec!["boot".into(), "ready".into()],
    };

    let batch = logger.flush();
    println!("sent: {}", batch.join(", "));
    println!("pending: {}", logger.pending.len());

    let closed = logger.rotate("2.log".into());
    println!("closed {closed}, opened {}", logger.file);
}
