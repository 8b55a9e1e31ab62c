interface Flight {
  code: string;
  minutes: number;
  gate?: string;
}

function announce(flights: Flight[], code: string): void {
  const flight = flights.find((f) => f.code === code);

  const gate = flight?.gate ?? "none";
  console.log(`${code} gate: ${gate}`);

  const minutes = flight?.minutes;
  if (minutes === undefined) {
    console.log(`${code} is not scheduled`);
    return;
  }
  console.log(`${code} takes ${minutes} min`);
}

const flights: Flight[] = [
  { code: "R12", minutes: 95, gate: "B4" },
  { code: "R40", minutes: 50 },
];
for (const code of ["R12", "R40", "R99"]) {
  announce(flights, code);
}
