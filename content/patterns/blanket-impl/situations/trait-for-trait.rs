trait Source {}

trait Cached {}

impl Cached for Source {}

fn main() {}
