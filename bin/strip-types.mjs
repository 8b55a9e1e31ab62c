// Node runs TypeScript as it is, except under node_modules, which is where an installed copy of this package lives.
import { readFileSync } from "node:fs";
import { registerHooks } from "node:module";
import { fileURLToPath } from "node:url";

const packageUrl = new URL("../", import.meta.url).href;

if (packageUrl.includes("/node_modules/")) {
  const { transformSync } = await import("esbuild");
  registerHooks({
    load(url, context, nextLoad) {
      if (!url.startsWith(packageUrl) || !url.endsWith(".ts")) return nextLoad(url, context);
      const source = readFileSync(fileURLToPath(url), "utf8");
      const { code } = transformSync(source, { loader: "ts", format: "esm", sourcefile: url });
      return { format: "module", source: code, shortCircuit: true };
    },
  });
}
