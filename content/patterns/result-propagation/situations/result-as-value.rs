use std::fs;

fn main() {
    let notes: String = fs::read_to_string("notes.txt");
    println!("{notes}");
}
