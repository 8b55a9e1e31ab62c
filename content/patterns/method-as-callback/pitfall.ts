class Courier {
  centsPerKg = 250;

  quote(grams: number): number {
    return Math.ceil(grams / 1000) * this.centsPerKg;
  }
}

const courier = new Courier();
// This type-checks, but `quote` runs with no `this`.
console.log([520, 2120].map(courier.quote).join(", "));
