trait Entity {
    id: u64,

    fn save(&self);
}

fn main() {}
