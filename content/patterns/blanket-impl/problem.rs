trait Lifetime {
    fn ends_at(&self) -> u32;
}

trait Expiry: Lifetime {
    fn status(&self, now: u32) -> String {
        match self.ends_at().saturating_sub(now) {
            0 => String::from("expired"),
            left => format!("{left} minutes left"),
        }
    }
}

struct Session {
    started: u32,
}

impl Lifetime for Session {
    fn ends_at(&self) -> u32 {
        self.started + 30
    }
}

fn main() {
    println!("{}", Session { started: 50 }.status(60));
}
