static DATA_DIR: String;

fn main() {
    println!("reading from {DATA_DIR}");
}
