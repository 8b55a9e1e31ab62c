fn file_name(stem: &str) -> &str {
    let name = format!("{stem}.csv");
    &name
}

fn main() {
    println!("{}", file_name("sales"));
}
