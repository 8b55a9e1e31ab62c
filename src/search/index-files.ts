/** What the build writes beside Pagefind's files, and what the browser reads. Patterns go by their place in `patterns`. */

export interface ListedPattern {
  id: string;
  title: string;
  summary: string;
  family: string;
  kind: string;
  errors: string[];
}

export interface Directory {
  patterns: ListedPattern[];
  /** The id that Pagefind gives each pattern's page. */
  pageIds: string[];
  stopWords: string[];
}

/** A term, then a pattern and the term's weight in it, then another pair, and so on. */
export type Postings = [term: string, ...patternsAndWeights: number[]];

export interface Spellings {
  /** Words of the patterns' titles, names and questions, the most used first. */
  prominent: string[];
  /** Every other word that is in a pattern or in several pages. */
  common: string[];
  /** Words of one or two threads, which may be misspelt themselves. */
  rare: string[];
}

/** The words that start with one letter. */
export interface SpellingShard extends Spellings {
  /** The prominent words that have it as their second letter, for a misspelling that starts wrong. */
  second: string[];
}

/** A failing program's real diagnostic, as the features that it has. */
export interface Example {
  pattern: number;
  anchor: string;
  when: string;
  features: number[];
}

/** One rule under `errors` in a pattern's `cues.yaml`. */
export interface ErrorCue {
  pattern: number;
  all: string[];
  why: string;
}

export interface ErrorModel {
  /** Names that mean something in any program. All others are the reader's own. */
  names: string[];
  features: string[];
  examples: Example[];
  cues: ErrorCue[];
  /** For each pattern, the error codes and the Rust names that it lists. */
  topics: string[][];
  meanings: Record<string, string>;
}

/** Reads one file of the index by its name. */
export type ReadIndexFile = <Data>(name: string) => Promise<Data>;

export const DIRECTORY_FILE = "directory.json";
export const ERRORS_FILE = "errors.json";

/** Terms and spellings are split into many small files, and a query fetches one or two for each of its words. */
export const TERM_SHARDS = 64;
export const SPELLING_SHARDS: string[] = [..."abcdefghijklmnopqrstuvwxyz_"];

/** A word shares its file with the pairs and the names that start with it. */
export function termShard(key: string): number {
  const firstWord = /[a-z]+/.exec(key.split("\n")[0] ?? "")?.[0] ?? "";
  return [...firstWord].reduce((hash, letter) => (hash * 31 + letter.charCodeAt(0)) % 65_521, 0) % TERM_SHARDS;
}

export const spellingShard = (word: string): string => /^[a-z]/.exec(word)?.[0] ?? "_";
export const termsFile = (shard: number): string => `terms/${shard}.json`;
export const spellingsFile = (shard: string): string => `spellings/${shard}.json`;

/** Stands for the space beside a word that is all punctuation, such as `{`. As a word of its own, it would break a phrase. */
export const JOINER = "\u2800";
