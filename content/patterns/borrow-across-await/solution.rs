use std::cell::RefCell;
use tokio::task::yield_now;

async fn fetch(path: &str) -> String {
    yield_now().await;
    format!("contents of {path}")
}

async fn download(total: &RefCell<usize>, path: &str) {
    let body = fetch(path).await;
    *total.borrow_mut() += body.len();
}

#[tokio::main]
async fn main() {
    let total = RefCell::new(0);
    tokio::join!(download(&total, "app.js"), download(&total, "app.css"));
    println!("{} bytes", total.borrow());
}
