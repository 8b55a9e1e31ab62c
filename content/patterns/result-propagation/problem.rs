fn seconds(lap: &str) -> u32 {
    let mut total = 0;
    for part in lap.split(':') {
        total = total * 60 + part.parse::<u32>()?;
    }
    total
}

fn main() {
    println!("{} seconds", seconds("1:30"));
}
