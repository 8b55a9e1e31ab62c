fn main() {
    let tidy = |name: &str| name.trim();
    println!("{}", tidy(" report "));
}
