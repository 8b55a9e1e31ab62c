use std::fs::OpenOptions;

fn main() {
    let options = OpenOptions::new().read(true);
    options.write(true);
    println!("{options:?}");
}
