trait Metric {
    fn measure<T>(&self, millis: &[u32]) -> T;
}

struct SlowCount;

impl Metric for SlowCount {
    fn measure<T>(&self, millis: &[u32]) -> T {
        millis.iter().filter(|&&ms| ms > 100).count()
    }
}

fn main() {
    let slow: usize = SlowCount.measure(&[40, 180, 95, 320]);
    println!("slow: {slow}");
}
