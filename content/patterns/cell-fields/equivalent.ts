class Glossary {
  readonly terms: ReadonlyMap<string, string>;
  lookups = 0;

  constructor(terms: Record<string, string>) {
    this.terms = new Map(Object.entries(terms));
  }

  define(term: string): string | undefined {
    this.lookups += 1;
    return this.terms.get(term);
  }
}

const glossary = new Glossary({ bow: "front", stern: "back" });

const first = glossary.define("bow");
const second = glossary.define("stern");
console.log(`${first ?? "?"}, ${second ?? "?"}`);
console.log(`${glossary.lookups} lookups`);
