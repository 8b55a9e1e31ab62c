fn main() {
    let answer = " Yes ".to_lowercase().trim();
    println!("{answer}");
}
