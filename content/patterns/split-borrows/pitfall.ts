interface Tank {
  litres: number;
}

function pour(source: Tank, target: Tank) {
  target.litres += source.litres;
  source.litres = 0;
}

const tank = { litres: 30 };
pour(tank, tank);
console.log(`${tank.litres} litres left of 30`);
