use std::cell::RefCell;
use std::rc::Rc;

struct Account {
    balance: i32,
}

struct Card {
    account: Rc<RefCell<Account>>,
}

impl Card {
    fn pay(&self, fare: i32) {
        self.account.borrow_mut().balance -= fare;
    }
}

fn main() {
    let account = Rc::new(RefCell::new(Account { balance: 20 }));
    let bus = Card {
        account: Rc::clone(&account),
    };
    let ferry = Card { account };

    bus.pay(3);
    ferry.pay(5);
    println!("balance: {}", bus.account.borrow().balance);
}
