fn main() {
    let (folder, file) = ("docs/", "index.md");
    let path = folder + file;
    println!("{path}");
}
