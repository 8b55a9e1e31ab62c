struct Envelope<T> {
    sequence: u64,
    payload: T,
}

impl Envelope<T> {
    fn sequence(&self) -> u64 {
        self.sequence
    }
}

fn main() {}
