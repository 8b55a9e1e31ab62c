use std::any::Any;

fn store<T>(values: &mut Vec<Box<dyn Any>>, value: T) {
    values.push(Box::new(value));
}

fn main() {}
