trait Render {}
struct Panel;
impl Render for Panel {}

struct Sidebar(Panel);

impl std::ops::Deref for Sidebar {
    type Target = Panel;
    fn deref(&self) -> &Panel {
        &self.0
    }
}

fn show(_view: &impl Render) {}

fn main() {
    show(&Sidebar(Panel));
}
