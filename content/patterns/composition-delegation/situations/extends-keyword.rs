struct Account {
    email: String,
}

struct Admin extends Account {
    level: u8,
}

fn main() {}
