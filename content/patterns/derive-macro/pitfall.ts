interface Database {
  host: string;
}

function logSettings(database: Database): void {
  for (const [key, value] of Object.entries(database)) {
    console.log(`${key.toUpperCase()}=${value}`);
  }
}

// Database has no password, but an object that has one fits it.
const loaded = { host: "db.internal", password: "swordfish" };
logSettings(loaded);
