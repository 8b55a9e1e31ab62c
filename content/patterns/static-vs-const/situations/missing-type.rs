const TIMEOUT_MS = 500;

fn main() {
    println!("waiting {TIMEOUT_MS} ms");
}
