use std::cell::Cell;
use std::num::ParseIntError;

#[must_use = "the seat is released when this is dropped"]
struct Seat<'a>(&'a Cell<u32>);

fn take_seat(in_use: &Cell<u32>) -> Seat<'_> {
    in_use.set(in_use.get() + 1);
    Seat(in_use)
}

impl Drop for Seat<'_> {
    fn drop(&mut self) {
        self.0.set(self.0.get() - 1);
    }
}

fn render(in_use: &Cell<u32>, job: &str) -> Result<u32, ParseIntError> {
    let _seat = take_seat(in_use);
    let seconds: u32 = job.parse()?;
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
