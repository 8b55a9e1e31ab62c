struct Engine {
    running: bool,
}

static mut INSTANCE: Option<Engine> = None;

fn instance() -> &'static mut Engine {
    unsafe { INSTANCE.get_or_insert(Engine { running: false }) }
}

fn main() {
    instance().running = true;
}
