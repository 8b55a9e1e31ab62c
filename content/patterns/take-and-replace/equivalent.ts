class Logger {
  file = "1.log";
  pending = ["boot", "ready"];

  flush(): string[] {
    const batch = this.pending;
    this.pending = [];
    return batch;
  }

  rotate(next: string): string {
    const closed = this.file;
    this.file = next;
    return closed;
  }
}

const logger = new Logger();

const batch = logger.flush();
console.log(`sent: ${batch.join(", ")}`);
console.log(`pending: ${logger.pending.length}`);

const closed = logger.rotate("2.log");
console.log(`closed ${closed}, opened ${logger.file}`);
