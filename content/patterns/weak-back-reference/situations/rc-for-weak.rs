use std::rc::{Rc, Weak};

struct Node {
    parent: Weak<Node>,
}

fn main() {
    let root = Rc::new(Node {
        parent: Weak::new(),
    });
    let _leaf = Node {
        parent: Rc::clone(&root),
    };
}
