struct Flight {
    code: &'static str,
    minutes: u32,
    gate: Option<&'static str>,
}

fn announce(flights: &[Flight], code: &str) {
    let flight = flights.iter().find(|f| f.code == code);

    let gate = flight.and_then(|f| f.gate).unwrap_or("none");
    println!("{code} gate: {gate}");

    let Some(minutes) = flight.map(|f| f.minutes) else {
        println!("{code} is not scheduled");
        return;
    };
    println!("{code} takes {minutes} min");
}

fn main() {
    let flights = [
        Flight {
            code: "R12",
            minutes: 95,
            gate: Some("B4"),
        },
        Flight {
            code: "R40",
            minutes: 50,
            gate: None,
        },
    ];
    for code in ["R12", "R40", "R99"] {
        announce(&flights, code);
    }
}
