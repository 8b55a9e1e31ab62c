use std::cell::Cell;

fn main() {
    let retries = Cell::new(0_u32);
    retries += 1;
    println!("{}", retries.get());
}
