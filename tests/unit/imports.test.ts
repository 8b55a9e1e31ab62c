import { globSync, readFileSync } from "node:fs";
import { dirname, join, sep } from "node:path";
import { expect, test } from "vitest";
import { ROOT } from "../support/cli.ts";

const source = join(ROOT, "src");
const folderOf = (file) => file.split(sep)[0];

function foldersImportedBy(folder) {
  const imported = globSync(`${folder}/**/*.{ts,astro}`, { cwd: source }).flatMap((file) =>
    [...readFileSync(join(source, file), "utf8").matchAll(/(?:from |import\()"(\.[^"]+)"/g)].map(([, path]) =>
      folderOf(join(dirname(file), path)),
    ),
  );
  return new Set(imported.filter((other) => other !== folder && other !== ".."));
}

test("imports between the folders of src/ run one way, toward catalog/", () => {
  const imports = new Map(globSync("*", { cwd: source }).map((folder) => [folder, foldersImportedBy(folder)]));
  expect(imports.get("catalog")).toEqual(new Set());
  expect(imports.get("ingest")).toEqual(new Set(["catalog"]));
  const cyclesFrom = (folder, path) =>
    path.includes(folder)
      ? [[...path, folder].join(" → ")]
      : [...imports.get(folder)].flatMap((next) => cyclesFrom(next, [...path, folder]));
  expect([...imports.keys()].flatMap((folder) => cyclesFrom(folder, []))).toEqual([]);
});
