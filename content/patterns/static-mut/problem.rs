static mut STRICT: bool = false;
static mut WARNINGS: Vec<String> = Vec::new();

fn warn(message: &str) {
    // SAFETY: there is only one thread.
    let strict = unsafe { STRICT };
    let level = if strict { "error" } else { "warning" };
    // SAFETY: nothing else is using the list.
    unsafe { WARNINGS.push(format!("{level}: {message}")) };
}

fn main() {
    warn("unused import");
    // SAFETY: there is only one thread.
    unsafe { STRICT = true };
    warn("missing title");
    // SAFETY: nothing else is using the list.
    println!("{}", unsafe { WARNINGS.join("\n") });
}
