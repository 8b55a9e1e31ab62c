use std::sync::Mutex;
use std::sync::atomic::{AtomicBool, Ordering};

static STRICT: AtomicBool = AtomicBool::new(false);
static WARNINGS: Mutex<Vec<String>> = Mutex::new(Vec::new());

fn warn(message: &str) {
    let strict = STRICT.load(Ordering::Relaxed);
    let level = if strict { "error" } else { "warning" };
    WARNINGS.lock().unwrap().push(format!("{level}: {message}"));
}

fn main() {
    warn("unused import");
    STRICT.store(true, Ordering::Relaxed);
    warn("missing title");
    println!("{}", WARNINGS.lock().unwrap().join("\n"));
}
