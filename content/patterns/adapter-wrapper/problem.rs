use std::fmt::{self, Display};

struct Amount {
    cents: u32,
}

struct Locale {
    decimal: char,
}

impl Display for Amount {
    fn fmt(&self, f: &mut fmt::Formatter, locale: &Locale) -> fmt::Result {
        let cents = self.cents;
        let mark = locale.decimal;
        write!(f, "{}{mark}{:02}", cents / 100, cents % 100)
    }
}

fn main() {
    let fee = Amount { cents: 1905 };
    println!("en: {fee}");
}
