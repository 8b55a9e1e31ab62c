function number(part: string): number {
  if (/^\d+$/.test(part)) return Number(part);
  throw new Error(`${part} is not a number`);
}

function seconds(lap: string): number {
  let total = 0;
  for (const part of lap.split(":")) {
    total = total * 60 + number(part);
  }
  return total;
}

function total(laps: string): number {
  if (laps === "") throw new Error("no laps");
  return laps.split(" ").reduce((t, lap) => t + seconds(lap), 0);
}

for (const laps of ["1:30 1:45", "1:30 1:4x", ""]) {
  try {
    console.log(`${total(laps)} seconds`);
  } catch (error) {
    if (!(error instanceof Error)) throw error;
    console.log(`skipped: ${error.message}`);
  }
}
