class SensorError extends Error {}
class Garbled extends SensorError {}
class NotANumber extends SensorError {}

function decode(packet: Uint8Array): string {
  try {
    return new TextDecoder("utf-8", { fatal: true }).decode(packet);
  } catch (cause) {
    throw new Garbled("garbled packet", { cause });
  }
}

function reading(packet: Uint8Array): number {
  const text = decode(packet);
  if (!/^[+-]?\d+$/.test(text))
    throw new NotANumber("not a number");
  return Number(text);
}

for (const bytes of ["21", "\xff1", "ok"]) {
  const packet = Uint8Array.from(bytes, (c) => c.charCodeAt(0));
  try {
    console.log(`${reading(packet)} degrees`);
  } catch (error) {
    if (!(error instanceof SensorError)) throw error;
    if (error instanceof Garbled) console.log("resend");
    else console.log(`dropped: ${error.message}`);
  }
}
