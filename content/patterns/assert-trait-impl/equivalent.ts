type Shareable =
  | string
  | number
  | boolean
  | Shareable[]
  | { [key: string]: Shareable };

// Adding a method here would fail the check.
const body = {
  font: "serif",
  size: 16,
} satisfies Shareable;

const title = structuredClone(body);
title.size *= 2;

for (const theme of [body, title]) {
  console.log(`${theme.size}px ${theme.font}`);
}
