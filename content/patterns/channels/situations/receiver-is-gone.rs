use std::sync::mpsc;

fn main() {
    let (tx, _) = mpsc::channel();
    tx.send("half way").unwrap();
}
