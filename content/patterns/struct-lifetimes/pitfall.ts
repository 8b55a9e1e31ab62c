const packet = Uint8Array.of(1, 7, 2, 20, 21);
const message = { payload: packet.subarray(3) };
console.log(`received ${message.payload.join(", ")}`);

// The buffer is reused for the next packet.
packet.set([1, 9, 2, 0, 0]);
console.log(`handled ${message.payload.join(", ")}`);
