use tokio::time::{Duration, interval, sleep};

#[tokio::main]
async fn main() {
    let deadline = sleep(Duration::from_secs(1));
    let mut ticks = interval(Duration::from_millis(100));
    loop {
        tokio::select! {
            _ = deadline => break,
            _ = ticks.tick() => println!("tick"),
        }
    }
}
