struct Easing {
    name: &'static str,
    curve: fn(f64) -> f64,
}

fn smoothstep(t: f64) -> f64 {
    t * t * (3.0 - 2.0 * t)
}

const EASINGS: [Easing; 3] = [
    Easing {
        name: "ease-in",
        curve: |t| t * t,
    },
    Easing {
        name: "ease-out",
        curve: f64::sqrt,
    },
    Easing {
        name: "smooth",
        curve: smoothstep,
    },
];

fn main() {
    for easing in EASINGS {
        let x = 320.0 * (easing.curve)(0.25);
        println!("{}: {x}px", easing.name);
    }
}
