const theme = Object.freeze({ breakpoints: [640, 768, 1024] });

// Only the outer object is frozen, and `reverse` works in place.
const [widest] = theme.breakpoints.reverse();

console.log(`widest: ${widest}`);
console.log(`narrowest: ${theme.breakpoints[0]}`);
