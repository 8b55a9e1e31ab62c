import type { ContentRoots } from "../../catalog/content-roots.ts";
import type { Catalog } from "../../catalog/model.ts";
import {
  DIRECTORY_FILE,
  type Directory,
  ERRORS_FILE,
  SPELLING_SHARDS,
  spellingShard,
  spellingsFile,
  TERM_SHARDS,
  termShard,
  termsFile,
} from "../index-files.ts";
import { buildErrorModel } from "./error-model.ts";
import { readVocabulary } from "./knowledge.ts";
import { fieldsOf } from "./pattern-fields.ts";
import { listSpellings, type PageCounts } from "./spellings.ts";
import { weighTerms } from "./term-weights.ts";

/** All that we add to Pagefind's index, by file name. */
export function rankingFiles(
  catalog: Catalog,
  roots: ContentRoots,
  pages: PageCounts,
  pageIds: string[],
): Map<string, unknown> {
  const vocabulary = readVocabulary(roots);
  const fields = catalog.patterns.map((pattern) => fieldsOf(pattern, catalog.questions));
  const terms = Map.groupBy(weighTerms(fields, vocabulary), ([term]) => termShard(term));
  const tiers = listSpellings(fields.flat(), vocabulary, pages);
  const spellings = [
    ...Object.entries(tiers).map(([tier, words]: [string, string[]]) => ({
      tier,
      shards: Map.groupBy(words, spellingShard),
    })),
    { tier: "second", shards: Map.groupBy(tiers.prominent, (word) => spellingShard(word.slice(1))) },
  ];
  const directory: Directory = {
    patterns: catalog.patterns.map(({ id, title, summary, family, kind, errors }) => ({
      id,
      title,
      summary,
      family,
      kind,
      errors,
    })),
    pageIds,
    stopWords: vocabulary.stopWords,
  };
  const files = new Map<string, unknown>().set(DIRECTORY_FILE, directory).set(ERRORS_FILE, buildErrorModel(catalog));
  for (let shard = 0; shard < TERM_SHARDS; shard++) files.set(termsFile(shard), terms.get(shard) ?? []);
  for (const shard of SPELLING_SHARDS) {
    files.set(
      spellingsFile(shard),
      Object.fromEntries(spellings.map(({ tier, shards }) => [tier, shards.get(shard) ?? []])),
    );
  }
  return files;
}
