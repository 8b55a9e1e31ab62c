fn main() {
    let mut args = ["--port", "80"].into_iter();
    for arg in &mut args {
        if arg == "--port" {
            println!("port {:?}", args.next());
        }
    }
}
