class Stats {
  #samples: number[] = [];

  /** Adds a sample and returns the spread so far. */
  add(ms: number): number {
    this.#samples.push(ms);
    return Math.max(...this.#samples) - Math.min(...this.#samples);
  }
}

function runClient(): void {
  const stats = new Stats();
  for (const ping of [40, 55, 25]) {
    console.log(`spread: ${stats.add(ping)} ms`);
  }
}

runClient();
