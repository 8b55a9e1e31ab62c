const defaults = { attempts: 3, delayMs: 100 };

function totalWait(options: Partial<typeof defaults>): number {
  const policy = { ...defaults, ...options };
  return (policy.attempts - 1) * policy.delayMs;
}

const saved = new Map<string, number>();
const wait = totalWait({ delayMs: saved.get("delay") });
console.log(`waits ${wait} ms`);
