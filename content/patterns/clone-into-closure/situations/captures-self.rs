fn on_resize(callback: impl Fn() + 'static) {
    callback();
}

struct Panel {
    title: String,
}

impl Panel {
    fn mount(&self) {
        on_resize(move || println!("redraw {}", self.title));
    }
}

fn main() {
    let title = String::from("files");
    Panel { title }.mount();
}
