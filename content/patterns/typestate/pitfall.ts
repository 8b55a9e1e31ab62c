class Open {
  chunks: string[] = [];

  seal() {
    return { body: this.chunks.join("") };
  }
}

const open = new Open();
open.chunks.push("header;");
const sealed = open.seal();
// Too late: this chunk is accepted and never sent.
open.chunks.push("rows;");
console.log(`sent ${sealed.body}`);
