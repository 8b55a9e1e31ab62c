const BONUS: Record<string, number> = { quiz: 10, jam: 5 };

for (const word of ["quiz", "tea", "constructor"]) {
  // Every object has a `constructor`, so `??` does not apply.
  console.log(`${word}: ${2 * (BONUS[word] ?? 0)}`);
}
