function toEnv(settings: object): [string, string][] {
  return Object.entries(settings).map(([key, value]) => [
    key.toUpperCase(),
    String(value),
  ]);
}

interface Database {
  host: string;
  port: number;
  tls: boolean;
}

const database: Database = {
  host: "db.internal",
  port: 5432,
  tls: true,
};
for (const [key, value] of toEnv(database)) {
  console.log(`${key}=${value}`);
}
