use std::collections::HashMap;
use std::sync::{Arc, Mutex};
use std::thread;

type Room = Vec<&'static str>;

#[derive(Default)]
struct Chat {
    rooms: Mutex<HashMap<String, Arc<Mutex<Room>>>>,
}

impl Chat {
    fn room(&self, name: &str) -> Arc<Mutex<Room>> {
        let mut rooms = self.rooms.lock().unwrap();
        Arc::clone(rooms.entry(name.to_string()).or_default())
    }
}

fn main() {
    let chat = Chat::default();
    let ops = chat.room("ops");
    let mut messages = ops.lock().unwrap();
    messages.push("deploying");

    // `ops` is locked, and another thread can still use `help`.
    thread::scope(|scope| {
        scope.spawn(|| chat.room("help").lock().unwrap().push("hi"));
    });

    messages.push("done");
    println!("ops: {}", messages.join(", "));
    let help = chat.room("help");
    println!("help: {}", help.lock().unwrap().join(", "));
}
