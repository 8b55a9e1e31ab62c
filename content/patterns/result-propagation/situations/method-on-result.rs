use std::fs;

fn main() {
    let hosts = fs::read_to_string("hosts.txt");
    println!("{} hosts", hosts.lines().count());
}
