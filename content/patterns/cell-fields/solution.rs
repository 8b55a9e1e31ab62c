use std::cell::Cell;
use std::collections::HashMap;

struct Glossary {
    terms: HashMap<&'static str, String>,
    lookups: Cell<u32>,
}

impl Glossary {
    fn define(&self, term: &str) -> Option<&str> {
        self.lookups.set(self.lookups.get() + 1);
        self.terms.get(term).map(String::as_str)
    }
}

fn main() {
    let bow = ("bow", "front".to_string());
    let stern = ("stern", "back".to_string());
    let glossary = Glossary {
        terms: HashMap::from([bow, stern]),
        lookups: Cell::new(0),
    };

    let first = glossary.define("bow");
    let second = glossary.define("stern");
    println!("{}, {}", first.unwrap_or("?"), second.unwrap_or("?"));
    println!("{} lookups", glossary.lookups.get());
}
