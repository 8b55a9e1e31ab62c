fn main() {
    let level = "info";
    if std::env::args().count() > 1 {
        level = "debug";
    }
    println!("{level}");
}
