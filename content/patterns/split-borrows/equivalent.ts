class Plant {
  tanks = [30, 50];
  log: string[] = [];

  record(litres: number) {
    this.log.push(`drained ${litres}`);
  }

  drain() {
    for (const litres of this.tanks) this.record(litres);
    this.tanks.fill(0);
  }

  pour(from: number, to: number) {
    const source = this.tanks[from];
    const target = this.tanks[to];
    if (source === undefined || target === undefined) return;
    if (from === to) return;
    this.tanks[to] = target + source;
    this.tanks[from] = 0;
  }
}

const plant = new Plant();

plant.pour(0, 1);
plant.drain();
console.log(plant.log.join(", "));
