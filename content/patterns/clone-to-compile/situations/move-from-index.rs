fn main() {
    let args: Vec<String> = std::env::args().collect();
    let program = args[0];
    println!("{program}");
}
