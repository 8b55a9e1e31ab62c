use std::cell::RefCell;
use std::rc::Rc;

struct Account {
    balance: i32,
    last_trip: String,
}

struct Card {
    account: Rc<RefCell<Account>>,
}

impl Card {
    fn pay(&self, trip: &str, fare: i32) {
        let mut account = self.account.borrow_mut();
        account.balance -= fare;
        account.last_trip = trip.to_string();
    }
}

fn main() {
    let account = Rc::new(RefCell::new(Account {
        balance: 20,
        last_trip: String::new(),
    }));
    let bus = Card {
        account: Rc::clone(&account),
    };
    let ferry = Card { account };

    bus.pay("centre", 3);
    ferry.pay("island", 5);
    let seen = bus.account.borrow();
    println!("{} left after {}", seen.balance, seen.last_trip);
}
