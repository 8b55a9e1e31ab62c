struct Position {
    x: i32,
}

struct Sprite {
    base: Position,
    frame: u8,
}

fn main() {
    let sprite = Sprite { x: 4, frame: 0 };
}
