import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { InputError, messageOf } from "../../catalog/input-error.ts";
import { checkOwnFolder, MANIFEST, manifestOf } from "./manifest.ts";

const real = (path: string): string => (existsSync(path) ? realpathSync(path) : resolve(path));

function holds(path: string, text: string): boolean {
  return existsSync(path) && readFileSync(path, "utf8") === text;
}

function checkReport(path: string): void {
  const stats = statSync(path, { throwIfNoEntry: false });
  if (stats && !(stats.isFile() && /^(\{\s*"documents"\s*:|$)/.test(readFileSync(path, "utf8")))) {
    throw new InputError(path, "this is not an ingest report, so it will not be overwritten. Choose another --report");
  }
}

/** Gives a refusal by the system the same form as any other fault in the options. */
function usable(path: string, action: () => void): void {
  try {
    action();
  } catch (error) {
    throw error instanceof InputError ? error : new InputError(path, `cannot be written: ${messageOf(error)}`);
  }
}

/** Fails before any work is done where writing would cost a file that is not ours. */
export function checkOutput(out: string, report?: string): void {
  if (real(out) === real(".")) throw new InputError(out, "--out is replaced whole, so it cannot be the current folder");
  usable(out, () => checkOwnFolder(out));
  if (report !== undefined) usable(report, () => checkReport(report));
}

/** Builds the new version beside `target` and renames it into place, so that no reader sees half of it. */
function replace(target: string, build: (path: string) => void): void {
  mkdirSync(dirname(target), { recursive: true });
  const work = mkdtempSync(join(dirname(target), `.${basename(target)}-`));
  const [next, last] = [join(work, "next"), join(work, "last")];
  try {
    build(next);
    // A folder cannot be renamed over a full one.
    if (statSync(target, { throwIfNoEntry: false })?.isDirectory()) renameSync(target, last);
    renameSync(next, target);
  } finally {
    if (existsSync(last) && !existsSync(target)) renameSync(last, target);
    rmSync(work, { recursive: true });
  }
}

/** Touches nothing that is already as it should be. */
export function writeOutput(out: string, pages: Map<string, string>, report?: { path: string; text: string }): void {
  checkOutput(out, report?.path);
  const folder = real(out);
  const files = new Map(pages);
  if (report && real(dirname(report.path)) === folder) files.set(basename(report.path), report.text);
  else if (report && !holds(report.path, report.text)) {
    usable(report.path, () => replace(real(report.path), (path) => writeFileSync(path, report.text)));
  }
  files.set(MANIFEST, manifestOf(files));
  if ([...files].every(([name, text]) => holds(join(folder, name), text))) return;
  usable(out, () =>
    replace(folder, (path) => {
      mkdirSync(path);
      for (const [name, text] of files) writeFileSync(join(path, name), text);
    }),
  );
}
