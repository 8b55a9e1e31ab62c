struct Widget {
    visible: bool,
}

struct Slider {
    value: f32,
}

impl Widget for Slider {}

fn main() {}
