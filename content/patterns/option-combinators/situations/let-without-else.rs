fn main() {
    let Some(path) = std::env::args().nth(1);
    println!("opening {path}");
}
