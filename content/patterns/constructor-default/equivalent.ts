interface RetryPolicy {
  attempts: number;
  delayMs: number;
  factor: number;
}

const defaults: RetryPolicy = {
  attempts: 3,
  delayMs: 100,
  factor: 2,
};

function newPolicy(attempts: number): RetryPolicy {
  return { ...defaults, attempts };
}

function totalWait(policy: RetryPolicy): number {
  let total = 0;
  for (let n = 1; n < policy.attempts; n++) {
    total += policy.delayMs * policy.factor ** (n - 1);
  }
  return total;
}

const patient = newPolicy(5);
const steady = { ...defaults, factor: 1 };
console.log(`patient waits ${totalWait(patient)} ms`);
console.log(`steady waits ${totalWait(steady)} ms`);
