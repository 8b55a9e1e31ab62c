fn main() {
    let columns = std::env::args().count();
    const WIDTH: usize = columns * 12;
    println!("{WIDTH} wide");
}
