const gates: Record<string, string> = { R12: "b4" };

for (const code of ["R12", "R99"]) {
  // Typed as string, unless noUncheckedIndexedAccess is on.
  const gate = gates[code];
  console.log(`${code} gate: ${gate.toUpperCase()}`);
}
