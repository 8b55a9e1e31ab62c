use std::sync::{Arc, RwLock};

async fn next_headline() -> String {
    "rain".to_string()
}

fn refresh(feed: Arc<RwLock<Vec<String>>>) {
    tokio::spawn(async move {
        feed.write().unwrap().push(next_headline().await);
    });
}

fn main() {}
