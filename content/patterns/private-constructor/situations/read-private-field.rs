mod bank {
    #[derive(Default)]
    pub struct Account {
        balance: u64,
    }
}

fn main() {
    let account = bank::Account::default();
    println!("{}", account.balance);
}
