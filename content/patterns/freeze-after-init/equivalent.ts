function loadBreakpoints(): readonly number[] {
  const widths = [1024, 640];
  widths.push(768, 640, 320);
  widths.sort((a, b) => a - b);
  return Object.freeze([...new Set(widths)]);
}

const breakpoints = loadBreakpoints();

for (const width of [400, 800]) {
  const passed = breakpoints.filter((b) => b <= width).length;
  console.log(`columns at ${width}px: ${passed + 1}`);
}
