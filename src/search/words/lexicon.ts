import {
  type Postings,
  type ReadIndexFile,
  type SpellingShard,
  spellingShard,
  spellingsFile,
  termShard,
  termsFile,
} from "../index-files.ts";

export interface Lexicon {
  stopWords: Set<string>;
  /** A term's weight in each pattern that has it. */
  weights(term: string): Promise<Map<number, number>>;
  /** The site's words that start with the same letter. */
  spellings(word: string): Promise<SpellingShard>;
}

export function openLexicon(read: ReadIndexFile, stopWords: string[]): Lexicon {
  return {
    stopWords: new Set(stopWords),
    async weights(term) {
      const shard = await read<Postings[]>(termsFile(termShard(term)));
      const [, ...numbers] = shard.find((postings) => postings[0] === term) ?? [term];
      return new Map(numbers.flatMap((pattern, at) => (at % 2 ? [] : [[pattern, numbers[at + 1] ?? 0]])));
    },
    spellings: (word) => read(spellingsFile(spellingShard(word))),
  };
}
