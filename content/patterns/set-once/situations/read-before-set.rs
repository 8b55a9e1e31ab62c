use std::sync::OnceLock;

static LOCALE: OnceLock<String> = OnceLock::new();

fn main() {
    println!("{}", LOCALE.get().expect("LOCALE is not initialized"));
    LOCALE.set("en-GB".to_string()).unwrap();
}
