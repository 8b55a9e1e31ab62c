use std::sync::{Arc, Mutex};

async fn save(_rows: usize) {}

fn autosave(rows: Arc<Mutex<Vec<u32>>>) {
    tokio::spawn(async move {
        let rows = rows.lock().unwrap();
        save(rows.len()).await;
    });
}

fn main() {}
