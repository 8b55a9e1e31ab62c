#[tokio::main]
async fn main() {
    let base_url = String::from("https://example.com");
    for page in 1..=3 {
        tokio::spawn(async move {
            println!("fetching {base_url}/{page}");
        });
    }
}
