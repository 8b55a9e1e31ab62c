fn main() {
    let timeout: u32;
    if std::env::args().count() > 1 {
        timeout = 60;
    }
    println!("{timeout}");
}
