interface Filter {
  apply(text: string): string;
}

class Trim implements Filter {
  apply(text: string): string {
    return text.trim();
  }
}

class Truncate implements Filter {
  readonly length: number;

  constructor(length: number) {
    this.length = length;
  }

  apply(text: string): string {
    return [...text].slice(0, this.length).join("");
  }
}

function run(filters: Filter[], text: string): string {
  return filters.reduce((text, f) => f.apply(text), text);
}

const title: Filter[] = [new Trim(), new Truncate(14)];
const tab = [...title, new Truncate(6)];

console.log(run(title, "  Annual results, restated"));
console.log(run(tab, "  Annual results, restated"));
