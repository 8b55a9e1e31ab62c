class Logger {
  pending = ["boot", "ready"];

  flush(): string[] {
    const batch = this.pending;
    // This empties the batch too: they are one array.
    this.pending.length = 0;
    return batch;
  }
}

console.log(`sent ${new Logger().flush().length} lines`);
