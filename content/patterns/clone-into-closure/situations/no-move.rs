fn set_timeout(callback: impl FnOnce() + 'static) {
    callback();
}

fn main() {
    let message = String::from("saved");
    set_timeout(|| println!("{message}"));
    println!("showing {message}");
}
