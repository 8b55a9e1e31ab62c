#[tokio::main]
async fn main() {
    let mut scores = vec![7, 2, 9];
    tokio::task::spawn_blocking(|| scores.sort()).await.unwrap();
}
