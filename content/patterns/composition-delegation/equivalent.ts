class Quota {
  #left: number;

  constructor(left: number) {
    this.#left = left;
  }

  protected spend(): boolean {
    const allowed = this.#left > 0;
    this.#left = Math.max(this.#left - 1, 0);
    return allowed;
  }

  remaining(): number {
    return this.#left;
  }
}

class Geocoder extends Quota {
  lookUp(city: string): void {
    const allowed = this.spend();
    console.log(`${city}: allowed = ${allowed}`);
  }
}

const geocoder = new Geocoder(2);
for (const city of ["Oslo", "Lima", "Pune"]) {
  geocoder.lookUp(city);
  console.log(`${geocoder.remaining()} left`);
}
