use std::io;

fn main() {
    print!("name: ");
    io::stdout().flush().unwrap();
}
