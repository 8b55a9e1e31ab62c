interface Easing {
  name: string;
  curve: (t: number) => number;
}

function smoothstep(t: number): number {
  return t * t * (3 - 2 * t);
}

const EASINGS: Easing[] = [
  { name: "ease-in", curve: (t) => t * t },
  { name: "ease-out", curve: Math.sqrt },
  { name: "smooth", curve: smoothstep },
];

for (const easing of EASINGS) {
  const x = 320 * easing.curve(0.25);
  console.log(`${easing.name}: ${x}px`);
}
