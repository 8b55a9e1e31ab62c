struct Timer {
    name: &'static str,
    left: u32,
    repeat: Option<u32>,
}

fn main() {
    let timer = |name, left, repeat| Timer { name, left, repeat };
    let mut timers = vec![
        timer("poll", 1, Some(5)),
        timer("toast", 1, None),
        timer("backup", 9, None),
    ];

    for timer in &mut timers {
        timer.left -= 1;
    }

    let mut restarted = Vec::new();
    for timer in timers.extract_if(.., |timer| timer.left == 0) {
        println!("{} fired", timer.name);
        if let Some(left) = timer.repeat {
            restarted.push(Timer { left, ..timer });
        }
    }
    timers.extend(restarted);

    timers.retain(|timer| timer.name != "backup");
    for timer in &timers {
        println!("{} in {}", timer.name, timer.left);
    }
}
