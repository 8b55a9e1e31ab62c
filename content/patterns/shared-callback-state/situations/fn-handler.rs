fn on_scroll(handler: impl Fn(u32)) {
    handler(40);
}

fn main() {
    let mut offset = 0;
    on_scroll(|pixels| offset += pixels);
    println!("scrolled to {offset}");
}
