#[derive(Debug)]
enum LoginError {
    Expired,
}

impl std::error::Error for LoginError {}

fn main() {
    println!("{:?}", LoginError::Expired);
}
