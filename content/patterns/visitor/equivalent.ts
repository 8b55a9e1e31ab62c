interface Block {
  accept(visitor: Visitor): void;
}

interface Visitor {
  heading(heading: Heading): void;
  image(image: Image): void;
}

class Heading implements Block {
  readonly text: string;

  constructor(text: string) {
    this.text = text;
  }

  accept(visitor: Visitor): void {
    visitor.heading(this);
  }
}

class Image implements Block {
  readonly url: string;

  constructor(url: string) {
    this.url = url;
  }

  accept(visitor: Visitor): void {
    visitor.image(this);
  }
}

const page: Block[] = [new Heading("Route"), new Image("map.png")];
const lines: string[] = [];
const markdown: Visitor = {
  heading: ({ text }) => lines.push(`# ${text}`),
  image: ({ url }) => lines.push(`![](${url})`),
};
for (const block of page) block.accept(markdown);
console.log(lines.join("\n"));
