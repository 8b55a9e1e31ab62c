use std::collections::HashMap;
use std::sync::Mutex;

type Room = Vec<&'static str>;

#[derive(Default)]
struct Chat {
    rooms: Mutex<HashMap<String, Room>>,
}

impl Chat {
    fn room(&self, name: &str) -> &mut Room {
        let mut rooms = self.rooms.lock().unwrap();
        rooms.entry(name.to_string()).or_default()
    }
}

fn main() {
    let chat = Chat::default();
    let ops = chat.room("ops");
    ops.push("deploying");
    println!("ops: {}", ops.join(", "));
}
