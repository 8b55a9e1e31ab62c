fn main() {
    let input = "42";
    let count = input as u32;
    println!("{count}");
}
