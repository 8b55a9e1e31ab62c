interface Sealed {
  readonly state: "sealed";
  readonly size: number;
}

class Open {
  readonly state = "open";
  #body = "";

  write(chunk: string): void {
    this.#body += chunk;
  }

  seal(): Sealed {
    const { length } = new TextEncoder().encode(this.#body);
    return { state: "sealed", size: length };
  }
}

type Upload = Open | Sealed;

function finish(upload: Upload): Sealed {
  return upload.state === "open" ? upload.seal() : upload;
}

const open = new Open();
open.write("header;");
open.write("rows;");

console.log(`sealed ${finish(open).size} bytes`);
