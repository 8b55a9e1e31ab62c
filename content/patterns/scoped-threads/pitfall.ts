const pixels = Uint8ClampedArray.of(0, 40, 90, 160, 220, 250);
console.log(`${pixels.length} pixels before`);

const { port1 } = new MessageChannel();
port1.postMessage(pixels, [pixels.buffer]);
port1.close();

console.log(`${pixels.length} pixels after`);
