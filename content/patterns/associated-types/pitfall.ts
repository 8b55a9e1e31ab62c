const slowCount = {
  measure<T>(millis: number[]): T {
    return millis.filter((ms) => ms > 100).length as T;
  },
};

// T is inferred from the annotation, but the value is a count.
const slow: number[] = slowCount.measure([40, 180, 95, 320]);
console.log(`${slow.length} slow requests`);
