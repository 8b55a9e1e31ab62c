use std::cell::Cell;
use std::num::ParseIntError;

fn render(in_use: &Cell<u32>, job: &str) -> Result<u32, ParseIntError> {
    in_use.set(in_use.get() + 1);
    let seconds: u32 = job.parse()?;
    in_use.set(in_use.get() - 1);
    Ok(seconds * 24)
}

fn main() {
    let in_use = Cell::new(0);
    for job in ["5", "five"] {
        match render(&in_use, job) {
            Ok(frames) => println!("{frames} frames"),
            Err(_) => println!("bad job: {job}"),
        }
    }
    println!("seats in use: {}", in_use.get());
}
