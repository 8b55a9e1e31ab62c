function pageFinder(perPage: number): (row: number) => number {
  return (row) => Math.ceil(row / perPage);
}

function* links(pages: number, perPage: number) {
  for (let n = 0; n < pages; n++) yield `?skip=${n * perPage}`;
}

function* pageOrder(pages: number, reverse: boolean) {
  for (let n = 1; n <= pages; n++) {
    yield reverse ? pages + 1 - n : n;
  }
}

const pageOf = pageFinder(20);
console.log(`row 45 is on page ${pageOf(45)}`);

for (const link of links(2, 20)) console.log(link);
for (const page of pageOrder(2, true)) {
  console.log(`printing page ${page}`);
}
