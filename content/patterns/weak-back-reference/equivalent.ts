interface Entry {
  name: string;
  archive: Archive;
}

class Archive {
  readonly name: string;
  readonly entries: Entry[] = [];

  constructor(name: string) {
    this.name = name;
  }

  [Symbol.dispose]() {
    console.log(`closed ${this.name}`);
  }
}

function main() {
  using archive = new Archive("photos.zip");
  archive.entries.push({ name: "dunes.jpg", archive });

  for (const entry of archive.entries) {
    console.log(`${entry.archive.name}/${entry.name}`);
  }
}

main();
