class Station {
  readonly name: string;
  readonly links: Station[] = [];

  constructor(name: string) {
    this.name = name;
  }

  connect(other: Station) {
    this.links.push(other);
    other.links.push(this);
  }
}

const harbour = new Station("Harbour");
const market = new Station("Market");
const airport = new Station("Airport");
harbour.connect(market);
market.connect(airport);

for (const link of market.links) {
  console.log(`Market to ${link.name}`);
}
