#[derive(Serialize)]
struct Profile {
    handle: String,
}

fn main() {}
