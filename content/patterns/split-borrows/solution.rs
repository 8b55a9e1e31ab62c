struct Plant {
    tanks: Vec<u32>,
    log: Vec<String>,
}

fn record(log: &mut Vec<String>, litres: u32) {
    log.push(format!("drained {litres}"));
}

impl Plant {
    fn drain(&mut self) {
        for tank in &mut self.tanks {
            record(&mut self.log, *tank);
            *tank = 0;
        }
    }

    fn pour(&mut self, from: usize, to: usize) {
        let pair = self.tanks.get_disjoint_mut([from, to]);
        if let Ok([source, target]) = pair {
            *target += *source;
            *source = 0;
        }
    }
}

fn main() {
    let mut plant = Plant {
        tanks: vec![30, 50],
        log: Vec::new(),
    };

    plant.pour(0, 1);
    plant.drain();
    println!("{}", plant.log.join(", "));
}
