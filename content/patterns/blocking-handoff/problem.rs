use tokio::task::spawn_blocking;

struct Encoder {
    previous: Vec<u8>,
}

impl Encoder {
    fn encode(&mut self, frame: Vec<u8>) -> usize {
        let pairs = frame.iter().zip(&self.previous);
        let changed = pairs.filter(|(new, old)| new != old).count();
        self.previous = frame;
        changed
    }
}

#[tokio::main]
async fn main() {
    let previous = vec![0; 4];
    let mut encoder = Encoder { previous };

    for frame in [vec![9, 9, 9, 0], vec![9, 9, 5, 0]] {
        let work = spawn_blocking(move || encoder.encode(frame));
        let changed = work.await.unwrap();
        println!("pixels changed: {changed}");
    }
}
