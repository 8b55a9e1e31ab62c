const legs = [4, 7, 3, 6];

let total = 0;
const toGo = legs
  .toReversed()
  .map((km) => {
    total += km;
    return total;
  })
  .reverse();
console.log(`km to go: [${toGo.join(", ")}]`);

const long = legs.filter((km) => km > 5).map((km) => `${km} km`);
console.log(`long legs: ${long.join(", ")}`);

const minutes = legs.reduce((sum, km) => sum + km * 12, 0);
console.log(`${minutes} minutes`);
