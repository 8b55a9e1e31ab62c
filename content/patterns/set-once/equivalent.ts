interface Settings {
  readonly region: string;
}

let current: Settings | undefined;

function init(name: string) {
  const region = name.toLowerCase();
  if (current) console.log(`already set, ignoring ${region}`);
  else current = { region };
}

function settings(): Settings {
  if (!current) throw new Error("init runs first");
  return current;
}

init("EU-West");
init("US-East");
console.log(`bucket: backups-${settings().region}`);
