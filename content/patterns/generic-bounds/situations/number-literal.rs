use std::ops::AddAssign;

fn total<T: Copy + AddAssign>(amounts: &[T]) -> T {
    let mut sum: T = 0;
    for &amount in amounts {
        sum += amount;
    }
    sum
}

fn main() {}
