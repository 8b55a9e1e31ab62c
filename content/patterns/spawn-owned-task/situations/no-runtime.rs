fn main() {
    tokio::spawn(async {
        println!("warming the cache");
    });
}
