// Called for each line, so `FnOnce` would not do.
fn each_line(log: &str, mut visit: impl FnMut(&str)) {
    for line in log.lines() {
        visit(line);
    }
}

// Called once, so any closure will do.
fn finish(report: impl FnOnce() -> String) {
    println!("{}", report());
}

fn main() {
    let log = "disk full\nnet up\ndisk gone";
    let topic = String::from("disk");
    let mut summary = String::new();

    // Reads `topic`: Fn.
    let is_wanted = move |line: &str| line.starts_with(&topic);

    // Changes `summary`: FnMut.
    each_line(log, |line| {
        if is_wanted(line) {
            summary += &format!("[{line}]");
        }
    });

    // Gives `summary` away: FnOnce.
    finish(|| summary);
}
