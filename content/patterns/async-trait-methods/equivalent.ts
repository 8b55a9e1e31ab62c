interface Check {
  run(): Promise<string>;
}

class Disk implements Check {
  constructor(private freeGb: number) {}

  async run() {
    await new Promise((resolve) => setTimeout(resolve, 10));
    return `disk: ${this.freeGb} GB free`;
  }
}

class Backlog implements Check {
  constructor(private jobs: string[]) {}

  async run() {
    return `backlog: ${this.jobs.length}`;
  }
}

async function report(check: Check) {
  console.log(await check.run());
}

const checks = [new Disk(12), new Backlog(["resize", "index"])];
for (const check of checks) await report(check);
