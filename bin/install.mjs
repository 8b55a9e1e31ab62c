// Lets `npm start` and `npm test` be the only command after a clone or a pull.
import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";

const readJson = (path) => JSON.parse(readFileSync(path, "utf8"));

function isInstalled() {
  const { packages } = readJson("package-lock.json");
  const { dependencies, devDependencies } = packages[""];
  return Object.keys({ ...dependencies, ...devDependencies }).every((name) => {
    const manifest = `node_modules/${name}/package.json`;
    return existsSync(manifest) && readJson(manifest).version === packages[`node_modules/${name}`].version;
  });
}

if (!isInstalled()) {
  console.log("Installing dependencies");
  // Engine warnings are noise on Node 20: the optional "node" package is what runs the code.
  const { status } = spawnSync("npm ci --include=dev --include=optional --loglevel=error", {
    shell: true,
    stdio: "inherit",
  });
  process.exit(status ?? 1);
}
