use std::cell::Cell;

struct Canvas {
    dirty: Cell<bool>,
}

fn invalidate(canvas: &Canvas) {
    canvas.dirty = true;
}

fn main() {}
