struct Dialog {
    on_close: Option<fn()>,
}

fn main() {
    let dialog = Dialog {
        on_close: Some(|| println!("closed")),
    };
    (dialog.on_close)();
}
