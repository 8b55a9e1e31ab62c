use std::num::ParseIntError;

fn reading(packet: &[u8]) -> Result<i32, ParseIntError> {
    let text = std::str::from_utf8(packet)?;
    text.parse()
}

fn main() {
    match reading(b"21") {
        Ok(degrees) => println!("{degrees} degrees"),
        Err(error) => println!("dropped: {error}"),
    }
}
