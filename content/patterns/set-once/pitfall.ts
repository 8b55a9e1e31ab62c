let region: string;

function init(name: string) {
  region = name.toLowerCase();
}

const bucket = () => `backups-${region}`;

console.log(`bucket: ${bucket()}`);
init("EU-West");
