// Scores the ranking of patterns, with no browser. Usage: node bench/search-quality/score.ts [--misses]
import { readFileSync } from "node:fs";
import { contentRoots } from "../../src/catalog/content-roots.ts";
import { loadContent } from "../../src/catalog/load-content.ts";
import { parseYaml } from "../../src/catalog/read-data.ts";
import { interpret } from "../../src/search/engine/interpret.ts";
import { parseDiagnostics } from "../../src/search/errors/diagnostics.ts";
import { createMatcher, matchAll } from "../../src/search/errors/matcher.ts";
import { buildErrorModel } from "../../src/search/indexing/error-model.ts";
import { rankingFiles } from "../../src/search/indexing/ranking-files.ts";
import { failuresOf } from "../../src/site/failures.ts";
import { compileFailures } from "./diagnostics.ts";

const roots = contentRoots();
const content = loadContent(roots);
const files = rankingFiles({ ...content, questions: [] }, roots, new Map(), []);
const scores: Record<string, { total: number; first: number; top3: number }> = {};

function record(kind: string, query: string, accept: string[], found: { pattern: number }[]): void {
  const ids = found.slice(0, 3).map(({ pattern }) => content.patterns[pattern]?.id ?? "");
  const place = ids.findIndex((id) => accept.includes(id));
  const { total = 0, first = 0, top3 = 0 } = scores[kind] ?? {};
  scores[kind] = { total: total + 1, first: first + Number(place === 0), top3: top3 + Number(place >= 0) };
  if (place !== 0 && process.argv.includes("--misses")) {
    console.log(
      `${kind}, ${place < 0 ? "missed" : "not first"}: ${query.trim().split("\n")[0]} | wants ${accept} | got ${ids}`,
    );
  }
}

async function score(kind: string, query: string, accept: string[], index = files): Promise<void> {
  record(kind, query, accept, (await interpret(query, async (name) => index.get(name) as never)).patterns);
}

type QueriesByKind = Record<string, Record<string, string[]>>;
const queries = parseYaml(readFileSync(new URL("queries.yaml", import.meta.url), "utf8")) as QueriesByKind;
for (const [kind, groups] of Object.entries(queries)) {
  for (const [ids, texts] of Object.entries(groups))
    for (const query of texts) await score(kind, query, ids.split(" "));
}
for (const { query, accept } of await compileFailures(new URL("programs.txt", import.meta.url))) {
  await score("diagnostic", query, accept);
  await score("diagnostic on one line", query.replaceAll("\n", " "), accept);
}

// Each recorded failure, matched by a model that has every example but its own.
const model = buildErrorModel(content);
for (const { pattern, anchor, record: failure } of content.patterns.flatMap(failuresOf)) {
  if (failure.outcome === "runs") continue;
  const examples = model.examples.filter(
    (each) => each.anchor !== anchor || content.patterns[each.pattern] !== pattern,
  );
  record(
    "recorded error, left out",
    failure.stderr,
    [pattern.id],
    matchAll(createMatcher({ ...model, examples }), parseDiagnostics(failure.stderr)),
  );
}

// A third of each pattern's `asked`, ranked by an index that lacks them.
const isHeldOut = (place: number): boolean => place % 3 === 0;
const patterns = content.patterns.map((each) => ({
  ...each,
  asked: each.asked.filter((_, place) => !isHeldOut(place)),
}));
const without = rankingFiles({ ...content, patterns, questions: [] }, roots, new Map(), []);
for (const { id, asked } of content.patterns) {
  for (const query of asked.filter((_, place) => isHeldOut(place)))
    await score("asked, left out", query, [id], without);
}
console.table(scores);
