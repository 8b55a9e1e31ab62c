const width = 4;
const height = 3;
const routes = Array.from({ length: height }, () =>
  new Array<number>(width).fill(1),
);

// Count the routes to each junction, going down or right.
for (let r = 1; r < height; r++) {
  for (let c = 1; c < width; c++) {
    routes[r][c] = routes[r - 1][c] + routes[r][c - 1];
  }
}

for (const row of routes) {
  console.log(`[${row.join(", ")}]`);
}
