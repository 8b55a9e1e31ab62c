interface Plugin {
  name: string;
}

interface Autosave extends Plugin {
  seconds: number;
}

const plugins: Plugin[] = [{ name: "spelling" }];

// The wrong plugin, and nothing says so.
const autosave = plugins[0] as Autosave;
console.log(`saving every ${autosave.seconds * 1000} ms`);
