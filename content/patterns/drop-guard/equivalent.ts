let inUse = 0;

function takeSeat(): Disposable {
  inUse += 1;
  return {
    [Symbol.dispose]() {
      inUse -= 1;
    },
  };
}

function render(job: string): number {
  using _seat = takeSeat();
  if (!/^\d+$/.test(job)) throw new Error("not a number");
  return Number(job) * 24;
}

for (const job of ["5", "five"]) {
  try {
    console.log(`${render(job)} frames`);
  } catch {
    console.log(`bad job: ${job}`);
  }
}
console.log(`seats in use: ${inUse}`);
