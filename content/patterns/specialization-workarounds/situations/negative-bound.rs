trait Snapshot {}

impl<T: !Copy> Snapshot for T {}

fn main() {}
