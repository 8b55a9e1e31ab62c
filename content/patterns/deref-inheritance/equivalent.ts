class Fare {
  readonly zones: number;

  constructor(zones: number) {
    this.zones = zones;
  }

  cents(): number {
    return this.zones * 200;
  }

  receipt(): string {
    return `paid ${this.cents()} cents`;
  }
}

class ChildFare extends Fare {
  override cents(): number {
    return super.cents() / 2;
  }
}

const child = new ChildFare(2);
console.log(`price ${child.cents()} cents`);
console.log(child.receipt());
