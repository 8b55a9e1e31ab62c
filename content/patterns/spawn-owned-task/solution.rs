use std::sync::Arc;
use tokio::time::{Duration, sleep};

struct Mailer {
    domain: String,
}

impl Mailer {
    async fn send(&self, team: &str) -> String {
        sleep(Duration::from_millis(10)).await;
        format!("sent to {team}@{}", self.domain)
    }
}

#[tokio::main]
async fn main() {
    let domain = "example.com".to_string();
    let mailer = Arc::new(Mailer { domain });

    let tasks = ["billing", "support"].map(|team| {
        let mailer = Arc::clone(&mailer);
        tokio::spawn(async move { mailer.send(team).await })
    });

    println!("queued for {}", mailer.domain);
    for task in tasks {
        println!("{}", task.await.unwrap());
    }
}
