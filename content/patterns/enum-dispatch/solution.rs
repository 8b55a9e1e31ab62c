struct Step {
    label: &'static str,
    kind: Kind,
}

enum Kind {
    Run { km: u32, pace: u32 },
    Rest { minutes: u32 },
}

impl Step {
    fn minutes(&self) -> u32 {
        match self.kind {
            Kind::Run { km, pace } => km * pace,
            Kind::Rest { minutes } => minutes,
        }
    }
}

fn main() {
    let workout = vec![
        Step {
            label: "warm up",
            kind: Kind::Run { km: 2, pace: 6 },
        },
        Step {
            label: "recover",
            kind: Kind::Rest { minutes: 3 },
        },
    ];
    for step in workout {
        println!("{}: {} min", step.label, step.minutes());
    }
}
