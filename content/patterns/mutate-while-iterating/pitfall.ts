const timers = [
  { name: "poll", left: 0 },
  { name: "toast", left: 0 },
  { name: "backup", left: 8 },
];

for (const [index, timer] of timers.entries()) {
  if (timer.left === 0) {
    console.log(`${timer.name} fired`);
    // "toast" slides into this position, and never fires.
    timers.splice(index, 1);
  }
}
