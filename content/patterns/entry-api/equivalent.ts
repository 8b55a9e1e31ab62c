type Index = Map<string, number[]>;

function pages(index: Index, term: string): number[] {
  let found = index.get(term);
  if (found === undefined) {
    found = [];
    index.set(term, found);
  }
  return found;
}

const index: Index = new Map();
const counts = new Map<string, number>();
for (const [term, page] of [
  ["flour", 4],
  ["yeast", 9],
  ["flour", 12],
] as const) {
  pages(index, term).push(page);
  counts.set(term, (counts.get(term) ?? 0) + 1);
}

for (const [term, pages] of index) {
  const list = pages.join(", ");
  console.log(`${term} (${counts.get(term)}): [${list}]`);
}
