use std::any::Any;

trait Plugin: Any {
    fn name(&self) -> &str;
}

struct Spelling;

impl Plugin for Spelling {
    fn name(&self) -> &str {
        "spelling"
    }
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
    let plugins: Vec<Box<dyn Plugin>> =
        vec![Box::new(Spelling), Box::new(Autosave { seconds: 30 })];

    for plugin in &plugins {
        println!("{}", plugin.name());
        let any: &dyn Any = plugin.as_ref();
        if let Some(autosave) = any.downcast_ref::<Autosave>() {
            println!("  every {} s", autosave.seconds);
        }
    }
}
