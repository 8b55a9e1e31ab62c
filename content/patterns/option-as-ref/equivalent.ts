class Parcel {
  note: string | undefined;

  constructor(note?: string) {
    this.note = note;
  }

  noteLength(): number {
    return this.note?.length ?? 0;
  }

  markUrgent() {
    if (this.note !== undefined) this.note += ", urgent";
  }
}

const parcel = new Parcel("side door");
console.log(`${parcel.noteLength()} characters`);

parcel.markUrgent();
console.log(parcel.note ?? "no note");
