type Duration = number; // in seconds

function clock(duration: Duration): string {
  const minutes = Math.floor(duration / 60);
  const seconds = String(duration % 60).padStart(2, "0");
  return `${minutes}:${seconds}`;
}

const laps: Duration[] = [83, 79, 125];
for (const lap of laps) {
  console.log(`lap ${clock(lap)}`);
}

const total = laps.reduce((sum, lap) => sum + lap, 0);
console.log(`total ${clock(total)}`);
