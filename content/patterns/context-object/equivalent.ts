class Footnotes {
  readonly notes: string[] = [];

  cite(source: string): number {
    return this.notes.push(source);
  }
}

function sentence(page: Footnotes, claim: string, source: string) {
  console.log(`${claim} [${page.cite(source)}]`);
}

const tides = new Footnotes();
sentence(tides, "Tides follow the moon", "almanac");
sentence(tides, "They turn twice a day", "harbour log");
console.log(`sources: ${tides.notes.join(", ")}`);

const winds = new Footnotes();
sentence(winds, "Gales peak in winter", "forecast");
