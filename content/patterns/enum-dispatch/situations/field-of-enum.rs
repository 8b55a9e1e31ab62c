enum Event {
    Click { time: u64, x: i32 },
    Key { time: u64, code: u8 },
}

fn main() {
    let event = Event::Key { time: 9, code: 13 };
    println!("{}", event.time);
}
