abstract class Quota {
  left: number;

  constructor() {
    this.left = this.limit();
  }

  abstract limit(): number;
}

class Geocoder extends Quota {
  // Set only after the parent's constructor has returned.
  perHour = 50;

  limit(): number {
    return this.perHour * 24;
  }
}

console.log(`${new Geocoder().left} left`);
