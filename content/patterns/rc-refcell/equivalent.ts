interface Account {
  balance: number;
}

class Card {
  readonly account: Account;

  constructor(account: Account) {
    this.account = account;
  }

  pay(fare: number) {
    this.account.balance -= fare;
  }
}

const account: Account = { balance: 20 };
const bus = new Card(account);
const ferry = new Card(account);

bus.pay(3);
ferry.pay(5);
console.log(`balance: ${bus.account.balance}`);
