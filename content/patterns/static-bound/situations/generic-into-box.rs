use std::fmt::Display;

fn add_column<T: Display>(row: &mut Vec<Box<dyn Display>>, value: T) {
    row.push(Box::new(value));
}

fn main() {}
