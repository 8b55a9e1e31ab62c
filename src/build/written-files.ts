import { createHash } from "node:crypto";
import { existsSync, lstatSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { z } from "zod";
import { readJson } from "../catalog/read-data.ts";

const RECORD_FILE = ".rust-ts-patterns-site.json";

const insidePath = z
  .string()
  .refine((path) => !path.split(/[\\/]/).includes(".."), "expected a path inside the folder");
const recordSchema = z.strictObject({ format: z.literal(1), files: z.array(z.tuple([insidePath, z.string()])) });

/** A path in the output folder, and the hash of what a build put there. */
export type WrittenFile = [path: string, hash: string];

export const hashFile = (file: string): string => createHash("sha1").update(readFileSync(file)).digest("base64url");

/** The files in `out` that a build wrote and that nobody has changed since, by path. */
export function readWritten(out: string): Map<string, string> {
  const record = join(out, RECORD_FILE);
  const files = existsSync(record) ? readJson(record, recordSchema).files : [];
  const isUnchanged = ([path, hash]: WrittenFile): boolean => {
    const file = join(out, path);
    return existsSync(file) && lstatSync(file).isFile() && hashFile(file) === hash;
  };
  return new Map(files.filter(isUnchanged));
}

export function recordWritten(out: string, files: WrittenFile[]): void {
  const draft = join(out, `${RECORD_FILE}.${process.pid}`);
  writeFileSync(draft, JSON.stringify({ format: 1, files }), { flag: "wx" });
  renameSync(draft, join(out, RECORD_FILE));
}
