use std::ops::Sub;
use std::time::Duration;

fn largest_rise<T>(readings: &[T]) -> Option<T>
where
    T: Copy + PartialOrd + Sub<Output = T>,
{
    readings
        .windows(2)
        .filter(|pair| pair[1] > pair[0])
        .map(|pair| pair[1] - pair[0])
        .reduce(|a, b| if b > a { b } else { a })
}

fn main() {
    if let Some(rise) = largest_rise(&[120, 135, 131, 160]) {
        println!("river: {rise} cm");
    }
    if let Some(rise) = largest_rise(&[8.5, 11.0, 10.25]) {
        println!("air: {rise} degrees");
    }
    let delays = [2, 9, 4].map(Duration::from_secs);
    if let Some(rise) = largest_rise(&delays) {
        println!("delay: {} s", rise.as_secs());
    }
}
