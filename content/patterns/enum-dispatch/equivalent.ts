type Step = { label: string } & (
  | { kind: "run"; km: number; pace: number }
  | { kind: "rest"; minutes: number }
);

function minutes(step: Step): number {
  switch (step.kind) {
    case "run":
      return step.km * step.pace;
    case "rest":
      return step.minutes;
  }
}

const workout: Step[] = [
  { label: "warm up", kind: "run", km: 2, pace: 6 },
  { label: "recover", kind: "rest", minutes: 3 },
];
for (const step of workout) {
  console.log(`${step.label}: ${minutes(step)} min`);
}
