fn main() {
    let mut keys = Vec::new();
    let mut on_key = |key| keys.push(key);

    on_key('h');
    println!("{} typed", keys.len());
    on_key('i');
}
