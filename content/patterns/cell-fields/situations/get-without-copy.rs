use std::cell::Cell;

fn main() {
    let status = Cell::new(String::from("idle"));
    println!("{}", status.get());
}
