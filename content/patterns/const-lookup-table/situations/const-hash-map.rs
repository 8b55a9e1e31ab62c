use std::collections::HashMap;

const REASONS: HashMap<u16, &str> = HashMap::from([(200, "OK"), (410, "Gone")]);

fn main() {
    println!("{}", REASONS[&410]);
}
