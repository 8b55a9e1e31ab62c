class Card {
  readonly digits: string;

  constructor(digits: string) {
    this.digits = digits;
  }

  toString(): string {
    return this.digits;
  }
}

function audit(value: unknown, { unmasked = false } = {}) {
  if (value instanceof Card && !unmasked) {
    return `****${value.digits.slice(-4)}`;
  }
  return String(value);
}

const card = new Card("550012340042");
console.log(`${audit("refund")} ${audit(250)}`);
console.log(audit(card));
console.log(audit(card, { unmasked: true }));
