interface Metric<Output> {
  measure(millis: number[]): Output;
}

const slowCount: Metric<number> = {
  measure: (millis) => millis.filter((ms) => ms > 100).length,
};

const isHealthy: Metric<boolean> = {
  measure: (millis) => millis.every((ms) => ms < 500),
};

function report<T>(name: string, metric: Metric<T>): T {
  const value = metric.measure([40, 180, 95, 320]);
  console.log(`${name}: ${value}`);
  return value;
}

const slow = report("slow", slowCount);
const healthy = report("healthy", isHealthy);
console.log(`alert: ${slow > 2 || !healthy}`);
