fn main() {
    let width: u32 = 12;
    println!("{}", "-".repeat(width));
}
