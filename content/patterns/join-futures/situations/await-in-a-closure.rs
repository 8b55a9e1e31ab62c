async fn fetch_title(id: u32) -> String {
    format!("page {id}")
}

#[tokio::main]
async fn main() {
    let titles: Vec<_> = (1..4).map(|id| fetch_title(id).await).collect();
    println!("{titles:?}");
}
