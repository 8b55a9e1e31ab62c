fn main() {
    let quantity = "12".parse().unwrap();
    println!("{quantity}");
}
