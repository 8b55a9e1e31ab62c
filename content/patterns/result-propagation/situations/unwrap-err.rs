fn main() {
    let input = "42\n";
    let age: u32 = input.parse().unwrap();
    println!("{age}");
}
