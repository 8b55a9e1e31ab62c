import type { PatternSignals } from "./load-signals.ts";
import { termsOf } from "./terms.ts";

/** Gives a function from a question to how alike each pattern's description is to it, from 0 to 1 (TF-IDF cosine). */
export function similarityTo(patterns: PatternSignals[]): (question: string) => Map<string, number> {
  const counted = patterns.map(({ id, description }) => ({
    id,
    counts: Map.groupBy(termsOf(description), (term) => term),
  }));
  const users = Map.groupBy(
    counted.flatMap(({ counts }) => [...counts.keys()]),
    (term) => term,
  );
  const weigh = (counts: Map<string, string[]>): [string, number][] => {
    const weights = [...counts].map(([term, uses]): [string, number] => {
      const rarity = Math.log((patterns.length + 1) / (users.get(term)?.length ?? patterns.length / 4));
      return [term, (1 + Math.log(uses.length)) * rarity];
    });
    const length = Math.sqrt(weights.reduce((sum, [, weight]) => sum + weight ** 2, 0)) || 1;
    return weights.map(([term, weight]) => [term, weight / length]);
  };
  const postings = Map.groupBy(
    counted.flatMap(({ id, counts }) => weigh(counts).map(([term, weight]) => ({ id, term, weight }))),
    ({ term }) => term,
  );
  return (question) => {
    const scores = new Map<string, number>();
    for (const [term, weight] of weigh(Map.groupBy(termsOf(question), (one) => one))) {
      for (const posting of postings.get(term) ?? [])
        scores.set(posting.id, (scores.get(posting.id) ?? 0) + weight * posting.weight);
    }
    return scores;
  };
}
