use std::fmt::Display;

trait Audit {
    fn audit(&self) -> String;
}

// The marker: types that are safe to log as they are.
trait Public: Display {}
impl Public for u32 {}
impl Public for &str {}

impl<T: Public> Audit for T {
    fn audit(&self) -> String {
        self.to_string()
    }
}

struct Card(u64);

impl Audit for Card {
    fn audit(&self) -> String {
        format!("****{:04}", self.0 % 10_000)
    }
}

// The wrapper: a second behaviour for the same data.
struct Unmasked<'a>(&'a Card);

impl Audit for Unmasked<'_> {
    fn audit(&self) -> String {
        self.0.0.to_string()
    }
}

fn main() {
    let card = Card(5500_1234_0042);
    println!("{} {}", "refund".audit(), 250.audit());
    println!("{}", card.audit());
    println!("{}", Unmasked(&card).audit());
}
