import { patternPath } from "../../catalog/urls.ts";
import { type Filters, passes } from "../filters.ts";
import { DIRECTORY_FILE, type Directory, type ListedPattern, type ReadIndexFile } from "../index-files.ts";
import { type Excerpt, excerptOf } from "./excerpt.ts";
import { findPhrases, findThreadsAbout, findWords, type Hit, type Pagefind } from "./full-text.ts";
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
  /** The query is this error code, which has a page. */
  codePage?: string;
  /** Each loads its own text, so only those that are shown are fetched. */
  results: (() => Promise<Result>)[];
}

/** Of the patterns that have only some of the words, or a likeness to the error. */
const MOST_RANKED = 6;

/** @param cure the best pattern for a pasted error */
async function findPages(
  { phrases, keywords, genericType, error }: Interpretation,
  cure: ListedPattern | undefined,
  index: SearchIndex,
  filters: Filters,
): Promise<Hit[]> {
  if (cure) return findThreadsAbout(await index.pagefind(), cure.id, error?.code, filters);
  if (phrases.length > 0) return findPhrases(await index.pagefind(), phrases, filters);
  const words = genericType ? [genericType] : keywords.map(({ word }) => word);
  return words.length > 0 ? findWords(await index.pagefind(), words, filters) : [];
}

async function pageResult(hit: Hit, cure?: ListedPattern): Promise<Result> {
  const fragment = await hit.data();
  const { url, meta, filters } = fragment;
  const reason = cure && { why: `It is about “${cure.title}”.` };
  return { reason, path: url, title: meta.title ?? url, label: filters.type?.[0] ?? "", excerpt: excerptOf(fragment) };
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
  // It loads while the query is read. If it fails, the search that needs it says so.
  index.pagefind().catch(() => {});
  const meant = await interpret(query, index.read);
  const { patterns, pageIds } = await index.read<Directory>(DIRECTORY_FILE);
  const cure = meant.error && patterns[meant.patterns[0]?.pattern ?? -1];
  const hits = await findPages(meant, cure, index, filters);
  const places = new Map(pageIds.map((id, pattern) => [id, pattern]));
  const patternHits = new Map(
    (cure ? [] : hits).flatMap((hit) => (places.has(hit.id) ? [[places.get(hit.id) ?? -1, hit]] : [])),
  );
  // Quotes inside a longer question may be emphasis, so there a phrase that no page has does not empty the answer.
  const needsPhrase = meant.phrases.length > 0 && (hits.length > 0 || /^\s*["“].*["”]\s*$/s.test(query));
  const allowed = (pattern: number): boolean => {
    const listed = patterns[pattern];
    return listed !== undefined && passes(listed, filters) && (!needsPhrase || patternHits.has(pattern));
  };
  const ranked = meant.patterns
    .filter(({ pattern }) => allowed(pattern))
    .filter(({ pattern }, place) => place < MOST_RANKED || patternHits.has(pattern));
  const patternResults = [...new Set([...ranked.map(({ pattern }) => pattern), ...patternHits.keys()])].flatMap(
    (pattern) => {
      const listed = patterns[pattern];
      const { why, anchor } = ranked.find((each) => each.pattern === pattern) ?? {};
      return listed ? [() => patternResult(listed, patternHits.get(pattern), why ? { why, anchor } : undefined)] : [];
    },
  );
  const others = hits.filter(({ id }) => !places.has(id)).map((hit) => () => pageResult(hit, cure));
  const code = query.trim().toUpperCase();
  const codePage = patterns.some(({ errors }) => errors.includes(code)) ? code : undefined;
  return { ...meant, codePage, results: [...patternResults, ...others] };
}
