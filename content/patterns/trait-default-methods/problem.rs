trait Plan {
    fn price(&self) -> u32 {
        self.seats * 12
    }
}

struct Team {
    seats: u32,
}

impl Plan for Team {}

fn main() {
    println!("${}", Team { seats: 5 }.price());
}
