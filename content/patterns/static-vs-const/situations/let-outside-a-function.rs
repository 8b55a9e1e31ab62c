let max_retries = 3;

fn main() {
    println!("up to {max_retries} tries");
}
