trait Brush: Clone {
    fn paint(&self);
}

struct Toolbar {
    brushes: Vec<Box<dyn Brush>>,
}

fn main() {}
