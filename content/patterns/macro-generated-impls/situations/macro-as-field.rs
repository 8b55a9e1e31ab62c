macro_rules! common_fields {
    () => { id: u64 };
}

struct Comment {
    common_fields!(),
    text: String,
}

fn main() {}
