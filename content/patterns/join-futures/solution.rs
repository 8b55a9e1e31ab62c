use tokio::time::{Duration, sleep, timeout};

async fn quote(carrier: &str, millis: u64) -> String {
    println!("asking {carrier}");
    sleep(Duration::from_millis(millis)).await;
    format!("{carrier} answered")
}

#[tokio::main]
async fn main() {
    let (air, rail) = tokio::join!(quote("air", 20), quote("rail", 10));
    println!("both: {air}, {rail}");

    let first = tokio::select! {
        biased; // Start the branches in order, not at random.
        answer = quote("sea", 60_000) => answer,
        answer = quote("road", 10) => answer,
    };
    println!("first: {first}");

    let limit = Duration::from_millis(20);
    match timeout(limit, quote("sea", 60_000)).await {
        Ok(answer) => println!("{answer}"),
        Err(_) => println!("sea timed out"),
    }
}
