fn main() {
    let verbose = std::env::args().any(|arg| arg == "-v");
    static VERBOSE: bool = verbose;
    println!("verbose: {VERBOSE}");
}
