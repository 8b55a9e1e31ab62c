struct Unit {
    health: u32,
    target: usize,
}

impl Unit {
    fn attack(&mut self, units: &mut Vec<Unit>) {
        units[self.target].health -= 1;
    }
}

fn turn(units: &mut Vec<Unit>) {
    let attacker = &mut units[0];
    attacker.attack(units);
}

fn main() {}
