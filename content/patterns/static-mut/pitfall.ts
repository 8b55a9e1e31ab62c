const warnings = ["unused import"];

function print(message: string) {
  if (message.length > 10) warnings.push("long line");
  console.log(message);
}

console.log(`${warnings.length} to report`);
// The array grows under the loop, which reports two.
for (const message of warnings) print(message);
