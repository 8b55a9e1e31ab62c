class Ticket {
  readonly #number: number;

  constructor(number: number) {
    this.#number = number;
  }

  get number(): number {
    return this.#number;
  }
}

// Other modules get the type, but not the constructor.
export type { Ticket };

export class Dispenser {
  #issued = 0;

  issue(): Ticket {
    this.#issued += 1;
    return new Ticket(this.#issued);
  }
}

const dispenser = new Dispenser();
for (const ticket of [dispenser.issue(), dispenser.issue()]) {
  console.log(`now serving ${ticket.number}`);
}
