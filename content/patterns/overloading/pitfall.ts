function pixels(size: number, scale = 1): string {
  return `${size * scale}px`;
}

// map also passes the index, which lands in `scale`.
console.log([8, 8, 8].map(pixels).join(" "));
