import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "./cli.ts";

export const PATTERN_IDS = readdirSync(join(ROOT, "content/patterns"));

export const patternFile = (id: string, file: string) => readFileSync(join(ROOT, "content/patterns", id, file), "utf8");
export const resultsOf = (id: string) => JSON.parse(patternFile(id, "results.json"));

/** The files of a recorded pattern under another id, for a `--content` folder. `edits` change them by name. */
export function copyOfPattern(id: string, edits: Record<string, (text: string) => string> = {}) {
  const original = "shared-callback-state";
  const names = readdirSync(join(ROOT, "content/patterns", original), { recursive: true, encoding: "utf8" });
  return Object.fromEntries(
    names
      .map((name) => name.replaceAll("\\", "/"))
      .filter((name) => /\.(rs|ts|mdx|json)$/.test(name))
      .map((name) => [`patterns/${id}/${name}`, (edits[name] ?? String)(patternFile(original, name))]),
  );
}
