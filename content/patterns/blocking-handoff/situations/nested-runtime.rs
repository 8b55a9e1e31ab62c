fn fetch_blocking() -> u16 {
    let runtime = tokio::runtime::Runtime::new().unwrap();
    runtime.block_on(async { 200 })
}

#[tokio::main]
async fn main() {
    println!("status {}", fetch_blocking());
}
