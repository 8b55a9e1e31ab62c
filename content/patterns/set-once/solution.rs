use std::sync::OnceLock;

struct Settings {
    region: String,
}

static SETTINGS: OnceLock<Settings> = OnceLock::new();

fn init(region: &str) {
    let region = region.to_lowercase();
    if let Err(refused) = SETTINGS.set(Settings { region }) {
        println!("already set, ignoring {}", refused.region);
    }
}

fn settings() -> &'static Settings {
    SETTINGS.get().expect("init runs first")
}

fn main() {
    init("EU-West");
    init("US-East");
    println!("bucket: backups-{}", settings().region);
}
