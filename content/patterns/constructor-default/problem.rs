struct RetryPolicy {
    attempts: u32,
    delay_ms: u32,
    factor: u32,
}

fn main() {
    let policy = RetryPolicy { attempts: 5 };
    let wait: u32 = (1..policy.attempts)
        .map(|n| policy.delay_ms * policy.factor.pow(n - 1))
        .sum();
    println!("waits up to {wait} ms");
}
