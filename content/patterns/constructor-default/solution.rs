struct RetryPolicy {
    attempts: u32,
    delay_ms: u32,
    factor: u32,
}

impl Default for RetryPolicy {
    fn default() -> Self {
        Self {
            attempts: 3,
            delay_ms: 100,
            factor: 2,
        }
    }
}

impl RetryPolicy {
    fn new(attempts: u32) -> Self {
        Self {
            attempts,
            ..Self::default()
        }
    }

    fn total_wait(&self) -> u32 {
        (1..self.attempts)
            .map(|n| self.delay_ms * self.factor.pow(n - 1))
            .sum()
    }
}

fn main() {
    let patient = RetryPolicy::new(5);
    let steady = RetryPolicy {
        factor: 1,
        ..Default::default()
    };
    println!("patient waits {} ms", patient.total_wait());
    println!("steady waits {} ms", steady.total_wait());
}
