function* readDepths(text: string) {
  for (const row of text.split("\n")) yield Number(row);
}

const depths = readDepths("12\n15\n11");
console.log(`${[...depths].length} readings`);

// The count used the generator up.
let total = 0;
for (const depth of depths) total += depth;
console.log(`total ${total}`);
