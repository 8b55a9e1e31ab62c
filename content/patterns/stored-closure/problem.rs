struct Validator<F> {
    rules: Vec<(&'static str, F)>,
}

impl<F: Fn(&str) -> bool> Validator<F> {
    fn add(&mut self, name: &'static str, rule: F) {
        self.rules.push((name, rule));
    }
}

fn main() {
    let min = 5;
    let reserved = ["root", "admin"];

    let mut validator = Validator { rules: Vec::new() };
    validator.add("length", move |s: &str| s.len() >= min);
    validator.add("reserved", move |s: &str| !reserved.contains(&s));
}
