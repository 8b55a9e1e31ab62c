enum Formula {
    Number(f64),
    Negate(Box<Formula>),
}

fn main() {
    let _formula = Formula::Negate(Formula::Number(2.0));
}
