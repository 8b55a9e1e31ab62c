struct Settings {
    region: String,
}

static SETTINGS: Option<Settings> = None;

fn init(region: &str) {
    let region = region.to_lowercase();
    SETTINGS = Some(Settings { region });
}

fn settings() -> &'static Settings {
    SETTINGS.as_ref().expect("init runs first")
}

fn main() {
    init("EU-West");
    init("US-East");
    println!("bucket: backups-{}", settings().region);
}
