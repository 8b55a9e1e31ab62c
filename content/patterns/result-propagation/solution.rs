fn number(part: &str) -> Result<u32, String> {
    part.parse().map_err(|_| format!("{part} is not a number"))
}

fn seconds(lap: &str) -> Result<u32, String> {
    let mut total = 0;
    for part in lap.split(':') {
        total = total * 60 + number(part)?;
    }
    Ok(total)
}

fn total(laps: &str) -> Result<u32, String> {
    if laps.is_empty() {
        return Err("no laps".to_string());
    }
    laps.split(' ').map(seconds).sum()
}

fn main() {
    for laps in ["1:30 1:45", "1:30 1:4x", ""] {
        match total(laps) {
            Ok(time) => println!("{time} seconds"),
            Err(error) => println!("skipped: {error}"),
        }
    }
}
