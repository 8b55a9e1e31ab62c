type Padding = number | [y: number, x: number];

interface Options {
  unit?: string;
  important?: boolean;
}

function rule(
  tags: string[],
  padding: Padding,
  { unit = "px", important = false }: Options = {},
): void {
  const [y, x] =
    typeof padding === "number" ? [padding, padding] : padding;
  const flag = important ? " !important" : "";
  const value = `${y}${unit} ${x}${unit}${flag}`;
  console.log(`${tags.join(", ")} { padding: ${value} }`);
}

rule(["p"], 8);
rule(["th", "td"], [1, 2], { unit: "em" });
