type Step =
  | { kind: "run"; km: number; pace: number }
  | { kind: "rest"; minutes: number };

const workout: Step[] = [
  { kind: "run", km: 2, pace: 6 },
  { kind: "rest", minutes: 3 },
];

let total = 0;
for (const step of workout) {
  // Written before "rest" was added, and it still compiles.
  switch (step.kind) {
    case "run":
      total += step.km * step.pace;
      break;
  }
}
console.log(`${total} of 15 minutes counted`);
