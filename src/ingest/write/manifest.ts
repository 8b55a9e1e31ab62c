import { hash } from "node:crypto";
import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { z } from "zod";
import { InputError } from "../../catalog/input-error.ts";
import { readJson } from "../../catalog/read-data.ts";

/** Lists what ingest wrote in a folder, with a hash of each file. */
export const MANIFEST = ".ingest.json";

const manifestSchema = z.strictObject({ written: z.record(z.string(), z.string()) });
const hashOf = (content: string | Uint8Array): string => hash("sha256", content).slice(0, 16);

export function manifestOf(files: Map<string, string>): string {
  const written = [...files.keys()].sort().map((name) => [name, hashOf(files.get(name) ?? "")]);
  return `${JSON.stringify({ written: Object.fromEntries(written) }, null, 2)}\n`;
}

/** Refuses a folder that holds anything but what ingest wrote, unchanged. */
export function checkOwnFolder(out: string): void {
  if (!existsSync(out)) return;
  if (!statSync(out).isDirectory()) throw new InputError(out, "--out names a file. Give a new or empty folder");
  const manifest = join(out, MANIFEST);
  const written = new Map(Object.entries(existsSync(manifest) ? readJson(manifest, manifestSchema).written : {}));
  for (const entry of readdirSync(out, { withFileTypes: true }).filter(({ name }) => name !== MANIFEST)) {
    const expected = entry.isFile() ? written.get(entry.name) : undefined;
    if (expected && expected === hashOf(readFileSync(join(out, entry.name)))) continue;
    const fault = expected ? "was edited after ingest wrote it" : "ingest did not write";
    throw new InputError(
      out,
      `holds ${entry.name}, which ${fault}. Move that away, or give --out a new or empty folder`,
    );
  }
}
