use std::fmt::Display;

trait Metric {
    type Output: Display;

    fn measure(&self, millis: &[u32]) -> Self::Output;
}

struct SlowCount;

impl Metric for SlowCount {
    type Output = usize;

    fn measure(&self, millis: &[u32]) -> usize {
        millis.iter().filter(|&&ms| ms > 100).count()
    }
}

struct IsHealthy;

impl Metric for IsHealthy {
    type Output = bool;

    fn measure(&self, millis: &[u32]) -> bool {
        millis.iter().all(|&ms| ms < 500)
    }
}

fn report<M: Metric>(name: &str, metric: M) -> M::Output {
    let value = metric.measure(&[40, 180, 95, 320]);
    println!("{name}: {value}");
    value
}

fn main() {
    let slow = report("slow", SlowCount);
    let healthy = report("healthy", IsHealthy);
    println!("alert: {}", slow > 2 || !healthy);
}
