const metrics = new Map<string, number>();

function record(name: string, amount: number) {
  metrics.set(name, (metrics.get(name) ?? 0) + amount);
}

function report(): string[] {
  return [...metrics]
    .map(([name, total]) => `${name}: ${total}`)
    .sort();
}

for (const body of ["pong", "not found"]) {
  record("requests", 1);
  record("bytes", body.length);
}
console.log(report().join("\n"));
