use std::sync::mpsc;
use std::thread;

fn main() {
    let (tx, rx) = mpsc::channel::<u32>();
    for _ in 0..2 {
        let rx = rx.clone();
        thread::spawn(move || println!("{:?}", rx.recv()));
    }
    tx.send(1).unwrap();
}
