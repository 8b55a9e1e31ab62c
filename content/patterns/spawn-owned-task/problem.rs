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
    let mailer = Mailer { domain };

    let billing = tokio::spawn(async { mailer.send("billing").await });
    let support = tokio::spawn(async { mailer.send("support").await });

    println!("queued for {}", mailer.domain);
    for task in [billing, support] {
        println!("{}", task.await.unwrap());
    }
}
