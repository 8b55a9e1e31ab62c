interface Plugin {
  readonly name: string;
}

class Spelling implements Plugin {
  readonly name = "spelling";
}

class Autosave implements Plugin {
  readonly name = "autosave";
  readonly seconds: number;

  constructor(seconds: number) {
    this.seconds = seconds;
  }
}

const plugins: Plugin[] = [new Spelling(), new Autosave(30)];

for (const plugin of plugins) {
  console.log(plugin.name);
  if (plugin instanceof Autosave) {
    console.log(`  every ${plugin.seconds} s`);
  }
}
