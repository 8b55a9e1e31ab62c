function quote(carrier: string, ms: number, signal?: AbortSignal) {
  console.log(`asking ${carrier}`);
  return new Promise<string>((resolve, reject) => {
    const timer = setTimeout(resolve, ms, `${carrier} answered`);
    signal?.addEventListener("abort", () => {
      clearTimeout(timer);
      reject(signal.reason);
    });
  });
}

const [air, rail] = await Promise.all([
  quote("air", 20),
  quote("rail", 10),
]);
console.log(`both: ${air}, ${rail}`);

const race = new AbortController();
const first = await Promise.race([
  quote("sea", 60_000, race.signal),
  quote("road", 10, race.signal),
]);
race.abort();
console.log(`first: ${first}`);

try {
  console.log(await quote("sea", 60_000, AbortSignal.timeout(20)));
} catch {
  console.log("sea timed out");
}
