import { patternPath } from "../../catalog/urls.ts";
import { type Filters, passes } from "../filters.ts";
import { DIRECTORY_FILE, type Directory, type ListedPattern, type ReadIndexFile } from "../index-files.ts";
import { type Excerpt, excerptOf } from "./excerpt.ts";
import { findPhrases, findWords, type Hit, type Pagefind } from "./full-text.ts";
import { type Interpretation, interpret } from "./interpret.ts";

export interface SearchIndex {
  read: ReadIndexFile;
  pagefind(): Promise<Pagefind>;
}

export interface Result {
  path: string;
  title: string;
  /** A pattern's kind, or another page's type. */
  label: string;
  summary?: string;
  excerpt?: Excerpt;
  /** Why it is offered for a pasted error. */
  reason?: { why: string; anchor?: string };
}

export interface Answer extends Interpretation {
  /** Each loads its own text, so only those that are shown are fetched. */
  results: (() => Promise<Result>)[];
}

/** Of the patterns that have only some of the words, or a likeness to the error. */
const MOST_RANKED = 6;

async function findPages({ phrases, keywords }: Interpretation, index: SearchIndex, filters: Filters): Promise<Hit[]> {
  if (phrases.length > 0) return findPhrases(await index.pagefind(), phrases, filters);
  if (keywords.length === 0) return [];
  return findWords(
    await index.pagefind(),
    keywords.map(({ word }) => word),
    filters,
  );
}

async function pageResult(hit: Hit): Promise<Result> {
  const fragment = await hit.data();
  const { url, meta, filters } = fragment;
  return { path: url, title: meta.title ?? url, label: filters.type?.[0] ?? "", excerpt: excerptOf(fragment) };
}

async function patternResult(
  { id, title, kind, summary }: ListedPattern,
  hit?: Hit,
  reason?: Result["reason"],
): Promise<Result> {
  return { path: patternPath(id), title, label: kind, summary, reason, excerpt: hit && excerptOf(await hit.data()) };
}

/** Patterns come first, in our order. Pagefind adds their excerpts, and every other page. */
export async function answer(query: string, filters: Filters, index: SearchIndex): Promise<Answer> {
  const meant = await interpret(query, index.read);
  const { patterns, pageIds } = await index.read<Directory>(DIRECTORY_FILE);
  const hits = await findPages(meant, index, filters);
  const hitOf = (pattern: number): Hit | undefined =>
    meant.error ? undefined : hits.find(({ id }) => id === pageIds[pattern]);
  const allowed = (pattern: number): boolean => {
    const listed = patterns[pattern];
    return listed !== undefined && passes(listed, filters) && (meant.phrases.length === 0 || Boolean(hitOf(pattern)));
  };
  const ranked = meant.patterns
    .filter(({ pattern }) => allowed(pattern))
    .filter(({ pattern }, place) => place < MOST_RANKED || hitOf(pattern));
  const inFullText = meant.error ? [] : hits.map(({ id }) => pageIds.indexOf(id));
  const patternResults = [...new Set([...ranked.map(({ pattern }) => pattern), ...inFullText])].flatMap((pattern) => {
    const listed = patterns[pattern];
    const { why, anchor } = ranked.find((each) => each.pattern === pattern) ?? {};
    return listed ? [() => patternResult(listed, hitOf(pattern), why ? { why, anchor } : undefined)] : [];
  });
  const others = hits.filter(({ id }) => !pageIds.includes(id)).map((hit) => () => pageResult(hit));
  return { ...meant, results: [...patternResults, ...others] };
}
