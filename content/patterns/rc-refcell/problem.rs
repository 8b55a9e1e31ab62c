use std::rc::Rc;

struct Account {
    balance: i32,
}

struct Card {
    account: Rc<Account>,
}

impl Card {
    fn pay(&self, fare: i32) {
        self.account.balance -= fare;
    }
}

fn main() {
    let account = Rc::new(Account { balance: 20 });
    let bus = Card {
        account: Rc::clone(&account),
    };
    let ferry = Card { account };

    bus.pay(3);
    ferry.pay(5);
    println!("balance: {}", bus.account.balance);
}
