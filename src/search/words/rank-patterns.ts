import type { Lexicon } from "./lexicon.ts";
import { LONGEST_NAME, literalKey, nameKey, pairKey, type Token } from "./tokens.ts";
import type { Understood } from "./understand.ts";

export interface Ranked {
  pattern: number;
  score: number;
}

const LONG_NAME_BONUS = 1.3;
/** A pattern is offered when it scores this share of the best one. */
const LEAST_SHARE = 0.3;
/** And this much for each word that the site lacks, where those are most of the query: one stray match is not enough. */
const LEAST_SCORE_PER_UNKNOWN = 25;

/** How much of the query a run of tokens is. `this` and `From` count only alone, or where they are written as code. */
function shareOf(run: Token[], { text, tokens, keywords }: Understood): number {
  if (keywords.length === 0) return run.length / tokens.length;
  const meaningful = run.filter((token) => keywords.includes(token)).length;
  if (meaningful > 0)
    return (
      Math.min(1, (meaningful + (run.length - meaningful) / 2) / keywords.length) *
      (run.length > 1 ? LONG_NAME_BONUS : 1)
    );
  const start = run[0]?.start ?? 0;
  const isCode = start > 0 && /^(`.|.[A-Z])/.test(text.slice(start - 1));
  return isCode || run.length > 1 || tokens.length <= 3 ? 1 / (keywords.length + 1) : 0;
}

/** Each key to look up, with how much it counts. */
function keysOf(query: Understood): Map<string, number> {
  const { text, tokens, keywords } = query;
  const keys = new Map<string, number>([[literalKey(text), 1]]);
  keywords.forEach(({ term }, at) => {
    keys.set(term, 1);
    const next = keywords[at + 1];
    if (next) keys.set(pairKey(term, next.term), 1);
  });
  for (let start = 0; start < tokens.length; start++) {
    for (let end = start + 1; end <= Math.min(tokens.length, start + LONGEST_NAME); end++) {
      const run = tokens.slice(start, end);
      const share = shareOf(run, query);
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
  if (query.unknown > query.keywords.length && best < query.unknown * LEAST_SCORE_PER_UNKNOWN) return [];
  return [...scores]
    .map(([pattern, score]) => ({ pattern, score }))
    .filter(({ score }) => score >= best * LEAST_SHARE)
    .sort((a, b) => b.score - a.score || a.pattern - b.pattern);
}
