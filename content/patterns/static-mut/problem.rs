static mut STRICT: bool = false;
static mut WARNINGS: Vec<String> = Vec::new();

fn warn(message: &str) {
    let strict = unsafe { STRICT };
    let level = if strict { "error" } else { "warning" };
    unsafe { WARNINGS.push(format!("{level}: {message}")) };
}

fn main() {
    warn("unused import");
    unsafe { STRICT = true };
    warn("missing title");
    println!("{}", unsafe { WARNINGS.join("\n") });
}
