const sleep = (ms: number) =>
  new Promise((resolve) => setTimeout(resolve, ms));

async function book(carrier: string, ms: number) {
  await sleep(ms);
  console.log(`booked ${carrier}`);
  return carrier;
}

const bookings = [book("road", 10), book("sea", 200)];
console.log(`the winner is ${await Promise.race(bookings)}`);
// The race is over, and the loser goes on to book as well.
await Promise.all(bookings);
