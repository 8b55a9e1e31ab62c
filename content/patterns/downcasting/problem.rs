trait Plugin {
    fn name(&self) -> &str;
}

struct Autosave {
    seconds: u32,
}

impl Plugin for Autosave {
    fn name(&self) -> &str {
        "autosave"
    }
}

fn main() {
    let plugin: Box<dyn Plugin> = Box::new(Autosave { seconds: 30 });

    println!("{}", plugin.name());
    let autosave = plugin.as_ref() as &Autosave;
    println!("  every {} s", autosave.seconds);
}
