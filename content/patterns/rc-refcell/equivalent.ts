interface Account {
  balance: number;
  lastTrip: string;
}

class Card {
  readonly account: Account;

  constructor(account: Account) {
    this.account = account;
  }

  pay(trip: string, fare: number) {
    this.account.balance -= fare;
    this.account.lastTrip = trip;
  }
}

const account: Account = { balance: 20, lastTrip: "" };
const bus = new Card(account);
const ferry = new Card(account);

bus.pay("centre", 3);
ferry.pay("island", 5);
const seen = bus.account;
console.log(`${seen.balance} left after ${seen.lastTrip}`);
