struct Plant {
    tanks: Vec<u32>,
    log: Vec<String>,
}

impl Plant {
    fn record(&mut self, litres: u32) {
        self.log.push(format!("drained {litres}"));
    }

    fn drain(&mut self) {
        for tank in &mut self.tanks {
            self.record(*tank);
            *tank = 0;
        }
    }
}

fn main() {
    let mut plant = Plant {
        tanks: vec![30, 50],
        log: Vec::new(),
    };

    plant.drain();
    println!("{}", plant.log.join(", "));
}
