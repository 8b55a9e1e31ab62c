use std::fmt::{self, Display};

struct Amount {
    cents: u32,
}

struct Locale {
    decimal: char,
}

struct Localized<'a> {
    amount: &'a Amount,
    locale: &'a Locale,
}

impl Display for Localized<'_> {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let cents = self.amount.cents;
        let mark = self.locale.decimal;
        write!(f, "{}{mark}{:02}", cents / 100, cents % 100)
    }
}

impl Amount {
    fn display<'a>(&'a self, locale: &'a Locale) -> Localized<'a> {
        Localized {
            amount: self,
            locale,
        }
    }
}

fn main() {
    let fee = Amount { cents: 1905 };
    println!("en: {}", fee.display(&Locale { decimal: '.' }));
    println!("de: {}", fee.display(&Locale { decimal: ',' }));
}
