type Heading = { kind: "heading"; text: string };
type Image = { kind: "image"; url: string };
type Block = Heading | Image;

interface Visitor {
  heading(heading: Heading): void;
  image(image: Image): void;
}

function accept(block: Block, visitor: Visitor): void {
  if (block.kind === "heading") visitor.heading(block);
  else visitor.image(block);
}

const page: Block[] = [
  { kind: "heading", text: "Route" },
  { kind: "image", url: "map.png" },
];
const lines: string[] = [];
const markdown: Visitor = {
  heading: ({ text }) => lines.push(`# ${text}`),
  image: ({ url }) => lines.push(`![](${url})`),
};
for (const block of page) accept(block, markdown);
console.log(lines.join("\n"));
