#[derive(Debug)]
struct MenuItem {
    label: String,
    action: Box<dyn Fn()>,
}

fn main() {}
