use std::fmt::Display;

trait ToCell {}

impl<T: Display> ToCell for T {}
impl<T: ToCell> ToCell for Option<T> {}

fn main() {}
