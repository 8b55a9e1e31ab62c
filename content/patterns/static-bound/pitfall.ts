class OpenFile {
  #open = true;

  read(): string {
    if (!this.#open) throw new Error("the file is closed");
    return "invoice 1";
  }

  [Symbol.dispose]() {
    this.#open = false;
  }
}

const jobs: (() => void)[] = [];

function printLater() {
  using file = new OpenFile();
  jobs.push(() => console.log(`printing ${file.read()}`));
}

printLater();
for (const job of jobs) job();
