fn main() {
    let path = std::env::args().next();
    println!("{} bytes", path.unwrap().len());
    println!("running {}", path.unwrap());
}
