fn main() {
    let headers = Vec::new();
    headers.push("accept");
    println!("{}", headers.len());
}
