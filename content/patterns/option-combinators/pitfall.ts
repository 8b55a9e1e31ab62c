function describe(delay?: number): string {
  // Meant for `undefined`, but true of 0 as well.
  if (!delay) return "no report yet";
  return `delayed by ${delay} min`;
}

console.log(`R12: ${describe(15)}`);
console.log(`R40, on time: ${describe(0)}`);
