fn main() {
    let command = "START".to_lowercase();
    match command {
        "start" => println!("starting"),
        _ => println!("unknown"),
    }
}
