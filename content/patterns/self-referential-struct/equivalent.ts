class Script {
  readonly text: string;
  readonly cues: readonly string[];

  constructor(text: string) {
    this.text = text;
    this.cues = text.split(";");
  }
}

const script = new Script("lights;music;curtain");

const bytes = new TextEncoder().encode(script.text);
console.log(`${bytes.length} bytes`);
for (const cue of script.cues) {
  console.log(`cue: ${cue}`);
}
