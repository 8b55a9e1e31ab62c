struct Shortcut {
    action: Box<dyn Fn()>,
}

fn main() {
    let path = String::from("notes.md");
    let save = Shortcut {
        action: Box::new(|| println!("saving {path}")),
    };
    (save.action)();
}
