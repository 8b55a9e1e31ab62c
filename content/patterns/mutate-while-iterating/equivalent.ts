interface Timer {
  name: string;
  left: number;
  repeat?: number;
}

let timers: Timer[] = [
  { name: "poll", left: 1, repeat: 5 },
  { name: "toast", left: 1 },
  { name: "backup", left: 9 },
];

for (const timer of timers) timer.left -= 1;

const due = timers.filter((timer) => timer.left === 0);
timers = timers.filter((timer) => timer.left > 0);
for (const timer of due) {
  console.log(`${timer.name} fired`);
  if (timer.repeat !== undefined) {
    timers.push({ ...timer, left: timer.repeat });
  }
}

timers = timers.filter((timer) => timer.name !== "backup");
for (const timer of timers) {
  console.log(`${timer.name} in ${timer.left}`);
}
