struct Button {
    on_click: Box<dyn AsyncFn()>,
}

fn main() {}
