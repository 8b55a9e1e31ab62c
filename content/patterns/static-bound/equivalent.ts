class Spooler {
  readonly jobs: (() => void)[] = [];

  defer(job: () => void) {
    this.jobs.push(job);
  }
}

function printLater(spooler: Spooler, file: string) {
  spooler.defer(() => console.log(`printing ${file}`));
}

const spooler = new Spooler();
for (let number = 1; number <= 2; number++) {
  printLater(spooler, `invoice-${number}.pdf`);
}

console.log(`${spooler.jobs.length} queued`);
for (const job of spooler.jobs) job();
