import type { Lexicon } from "./lexicon.ts";
import { literalKey, nameKey, pairKey } from "./tokens.ts";
import type { Understood } from "./understand.ts";

export interface Ranked {
  pattern: number;
  score: number;
}

const LONGEST_NAME = 5;
/** A pattern is offered when it scores this share of the best one. */
const LEAST_SHARE = 0.3;
/** And this much for each word that the site does not have, so that one stray match in nonsense finds nothing. */
const LEAST_SCORE_PER_UNKNOWN = 20;

/** Each key to look up, with how much it counts. */
function keysOf({ text, tokens, keywords }: Understood): Map<string, number> {
  const keys = new Map<string, number>([[literalKey(text), 1]]);
  keywords.forEach(({ term }, at) => {
    keys.set(term, 1);
    const next = keywords[at + 1];
    if (next) keys.set(pairKey(term, next.term), 1);
  });
  for (let start = 0; start < tokens.length; start++) {
    for (let end = start + 1; end <= Math.min(tokens.length, start + LONGEST_NAME); end++) {
      const run = tokens.slice(start, end);
      const meaningful = run.filter((token) => keywords.includes(token)).length;
      // `this` and `From` are names only where they stand alone or are marked as code.
      const marked =
        (start > 0 && /[A-Z]/.test(text[run[0]?.start ?? 0] ?? "")) || text[(run[0]?.start ?? 0) - 1] === "`";
      const share =
        keywords.length === 0
          ? run.length / tokens.length
          : Math.max(meaningful, marked || run.length > 1 ? 1 : 0) / Math.max(keywords.length, meaningful ? 1 : 2);
      if (share > 0) keys.set(nameKey(run), share);
    }
  }
  return keys;
}

/** The patterns that answer a query in words or symbols, best first. */
export async function rankPatterns(query: Understood, lexicon: Lexicon): Promise<Ranked[]> {
  const found = await Promise.all(
    [...keysOf(query)].map(async ([key, share]) => ({ share, weights: await lexicon.weights(key) })),
  );
  const scores = new Map<number, number>();
  for (const { share, weights } of found) {
    for (const [pattern, weight] of weights) scores.set(pattern, (scores.get(pattern) ?? 0) + share * weight);
  }
  const best = Math.max(0, ...scores.values());
  if (best < query.unknown * LEAST_SCORE_PER_UNKNOWN) return [];
  return [...scores]
    .map(([pattern, score]) => ({ pattern, score }))
    .filter(({ score }) => score >= best * LEAST_SHARE)
    .sort((a, b) => b.score - a.score || a.pattern - b.pattern);
}
