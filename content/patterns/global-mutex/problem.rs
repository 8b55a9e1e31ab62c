use std::collections::BTreeMap;

static METRICS: BTreeMap<&str, u64> = BTreeMap::new();

fn record(name: &'static str, amount: u64) {
    *METRICS.entry(name).or_default() += amount;
}

fn report() -> Vec<String> {
    let line = |(name, total)| format!("{name}: {total}");
    METRICS.iter().map(line).collect()
}

fn main() {
    for body in ["pong", "not found"] {
        record("requests", 1);
        record("bytes", body.len() as u64);
    }
    println!("{}", report().join("\n"));
}
