class Reader {
  #rest: Uint8Array;

  constructor(packet: Uint8Array) {
    this.#rest = packet;
  }

  /** Reads a length byte, then that many bytes. */
  field(): Uint8Array | undefined {
    const length = this.#rest.at(0);
    const rest = this.#rest.subarray(1);
    if (length === undefined || length > rest.length) return;
    this.#rest = rest.subarray(length);
    return rest.subarray(0, length);
  }
}

const packet = Uint8Array.of(1, 7, 2, 20, 21);
const reader = new Reader(packet);

const topic = reader.field()?.join(", ") ?? "";
const payload = reader.field()?.join(", ") ?? "";
console.log(`topic [${topic}], payload [${payload}]`);
