use std::io;

fn main() {
    let mut names = Vec::new();
    for line in io::stdin().lines() {
        let line = line.unwrap();
        names.push(line.trim());
    }
    println!("{names:?}");
}
