import type { Postings } from "../index-files.ts";
import { LONGEST_NAME, literalKey, nameKey, pairKey, partsOf, tokenize } from "../words/tokens.ts";
import type { Vocabulary } from "./knowledge.ts";
import type { Field } from "./pattern-fields.ts";

/** A word's weight levels off: this many uses give half of the most that it can have. */
const HALF_WEIGHT_USES = 1.4;
const SHARES = { part: 0.3, synonym: 0.5, pair: 0.4, name: 0.9, literal: 0.5 };
const MOST_PATTERNS_PER_TERM = 24;
/** Weights are stored as whole numbers. */
const SCALE = 10;

type Strengths = Map<string, number>;

function raise(strengths: Strengths, key: string, strength: number): void {
  strengths.set(key, Math.max(strength, strengths.get(key) ?? 0));
}

/** How strongly each word, pair of words and name belongs to one pattern. */
function strengthsOf(fields: Field[], stopWords: Set<string>): Strengths {
  const uses = new Map<string, number>();
  const strengths: Strengths = new Map();
  const count = (key: string, weight: number): unknown => uses.set(key, (uses.get(key) ?? 0) + weight);
  for (const { texts, weight, names, loose } of fields) {
    texts.forEach((text, place) => {
      const tokens = tokenize(text);
      tokens
        .filter(({ word }) => !stopWords.has(word))
        .forEach(({ term, start, end }, at, keywords) => {
          count(term, weight);
          const parts = partsOf(text.slice(start, end)).filter(({ word }) => !stopWords.has(word));
          for (const part of parts) count(part.term, weight * SHARES.part);
          const next = keywords[at + 1];
          if (next && !loose) count(pairKey(term, next.term), weight);
        });
      if (!names || tokens.length === 0 || tokens.length > LONGEST_NAME) return;
      const centrality = 0.7 + 0.3 / (1 + place);
      raise(strengths, nameKey(tokens), SHARES.name * centrality);
      if (/[A-Z<!&(:]|^\S+$/.test(text)) raise(strengths, literalKey(text), SHARES.literal * centrality);
    });
  }
  for (const [key, used] of uses)
    strengths.set(key, ((key.includes(" ") ? SHARES.pair : 1) * used) / (used + HALF_WEIGHT_USES));
  return strengths;
}

/** Synonyms are folded into the index, so the browser needs no table of them. */
function addSynonyms(strengths: Strengths, groups: string[][]): Strengths {
  const widened = new Map(strengths);
  for (const group of groups) {
    const strongest = Math.max(...group.map((term) => strengths.get(term) ?? 0));
    if (strongest > 0.15) for (const term of group) raise(widened, term, strongest * SHARES.synonym);
  }
  return widened;
}

/** Each term's weight in each pattern: its strength there, times how few patterns share it. */
export function weighTerms(patterns: Field[][], vocabulary: Vocabulary): Postings[] {
  const stopWords = new Set(vocabulary.stopWords);
  const groups = vocabulary.synonyms.map((words) => tokenize(words.join(" ")).map(({ term }) => term));
  const found = patterns.flatMap((fields, pattern) =>
    [...addSynonyms(strengthsOf(fields, stopWords), groups)].map(([key, strength]) => ({ key, pattern, strength })),
  );
  return [...Map.groupBy(found, ({ key }) => key)]
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .map(([key, users]) => {
      const rarity = Math.log(1 + patterns.length / (1 + users.reduce((sum, { strength }) => sum + strength, 0)) / 2);
      const strongest = users.sort((a, b) => b.strength - a.strength).slice(0, MOST_PATTERNS_PER_TERM);
      return [key, ...strongest.flatMap(({ pattern, strength }) => [pattern, Math.ceil(SCALE * strength * rarity)])];
    });
}
