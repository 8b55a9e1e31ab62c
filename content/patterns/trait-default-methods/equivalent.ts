abstract class Plan {
  abstract readonly seats: number;

  price(): number {
    return this.seats * 12;
  }

  invoice(): string {
    return `${this.seats} seats: $${this.price()}`;
  }
}

class Team extends Plan {
  readonly seats: number;

  constructor(seats: number) {
    super();
    this.seats = seats;
  }
}

class Campus extends Plan {
  readonly rooms: number;

  constructor(rooms: number) {
    super();
    this.rooms = rooms;
  }

  get seats(): number {
    return this.rooms * 30;
  }

  override price(): number {
    return this.rooms * 100;
  }
}

console.log(new Team(5).invoice());
console.log(new Campus(4).invoice());
