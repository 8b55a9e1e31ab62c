const account = { balance: 4 };

function topUp() {
  account.balance += 20;
  console.log("added 20");
}

function pay(fare: number) {
  const remaining = account.balance - fare;
  if (remaining < 5) topUp();
  // This overwrites the top-up.
  account.balance = remaining;
}

pay(3);
console.log(`balance: ${account.balance}`);
