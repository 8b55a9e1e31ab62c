declare global {
  interface Array<T> {
    last(): T | undefined;
  }
}

Array.prototype.last = function () {
  return this.at(-1);
};

// Elsewhere, a loop that used to see two keys now sees three.
const laps = [83, 79];
for (const index in laps) console.log(`lap ${index}`);

export {};
