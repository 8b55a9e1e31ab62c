struct Emitter {
    listeners: Vec<dyn Fn(&str)>,
}

fn main() {}
