use std::collections::BTreeMap;
use std::sync::Mutex;

static METRICS: Mutex<BTreeMap<&str, u64>> = Mutex::new(BTreeMap::new());

fn record(name: &'static str, amount: u64) {
    let mut metrics = METRICS.lock().unwrap();
    *metrics.entry(name).or_default() += amount;
}

fn report() -> Vec<String> {
    let line = |(name, total)| format!("{name}: {total}");
    let metrics = METRICS.lock().unwrap();
    metrics.iter().map(line).collect()
}

fn main() {
    for body in ["pong", "not found"] {
        record("requests", 1);
        record("bytes", body.len() as u64);
    }
    println!("{}", report().join("\n"));
}
