trait Timed {
    fn ends_at(&self) -> u32;
}

trait Expiry {
    fn status(&self, now: u32) -> String;
}

impl<T: Timed + ?Sized> Expiry for T {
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

impl Timed for Session {
    fn ends_at(&self) -> u32 {
        self.started + 30
    }
}

struct Invite {
    deadline: u32,
}

impl Timed for Invite {
    fn ends_at(&self) -> u32 {
        self.deadline
    }
}

fn main() {
    println!("{}", Session { started: 50 }.status(60));
    println!("{}", Invite { deadline: 45 }.status(60));
}
