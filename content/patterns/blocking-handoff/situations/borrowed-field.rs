struct Index {
    terms: Vec<String>,
}

impl Index {
    async fn rebuild(&mut self) {
        let work = tokio::task::spawn_blocking(move || self.terms.sort());
        work.await.unwrap();
    }
}

fn main() {}
