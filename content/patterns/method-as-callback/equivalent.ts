class Parcel {
  constructor(readonly grams: number) {}

  weight(): number {
    return this.grams + 120; // The box itself.
  }
}

class Courier {
  constructor(readonly centsPerKg: number) {}

  quote(grams: number): number {
    return Math.ceil(grams / 1000) * this.centsPerKg;
  }
}

const courier = new Courier(250);
const parcels = [new Parcel(400), new Parcel(2000)];

const total = parcels
  .map((parcel) => parcel.weight())
  .map((grams) => courier.quote(grams))
  .reduce((sum, cents) => sum + cents, 0);
console.log(`shipping: ${total} cents`);
