trait Plan {
    fn seats(&self) -> u32;

    fn price(&self) -> u32 {
        self.seats() * 12
    }

    fn invoice(&self) -> String {
        format!("{} seats: ${}", self.seats(), self.price())
    }
}

struct Team {
    seats: u32,
}

impl Plan for Team {
    fn seats(&self) -> u32 {
        self.seats
    }
}

struct Campus {
    rooms: u32,
}

impl Plan for Campus {
    fn seats(&self) -> u32 {
        self.rooms * 30
    }

    fn price(&self) -> u32 {
        self.rooms * 100
    }
}

fn main() {
    println!("{}", Team { seats: 5 }.invoice());
    println!("{}", Campus { rooms: 4 }.invoice());
}
