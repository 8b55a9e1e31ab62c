trait Store {
    async fn flush(&self);
}

fn flush_later(store: impl Store + Send + Sync + 'static) {
    tokio::spawn(async move { store.flush().await });
}

fn main() {}
