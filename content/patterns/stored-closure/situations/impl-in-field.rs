struct Button {
    on_click: impl Fn(),
}

fn main() {}
