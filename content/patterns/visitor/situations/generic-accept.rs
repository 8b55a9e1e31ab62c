trait Visitor {}

trait Node {
    fn accept<V: Visitor>(&self, visitor: &mut V);
}

struct Tree {
    children: Vec<Box<dyn Node>>,
}

fn main() {}
