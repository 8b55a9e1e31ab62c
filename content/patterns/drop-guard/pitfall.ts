let inUse = 0;

function takeSeat(): Disposable {
  inUse += 1;
  return { [Symbol.dispose]: () => inUse-- };
}

function render(seconds: number): number {
  const _seat = takeSeat(); // Should have been `using`.
  return seconds * 24;
}

console.log(`${render(5)} frames`);
console.log(`seats in use: ${inUse}`);
