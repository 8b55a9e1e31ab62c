import { DUPLICATE_NOTICE } from "../classify/furniture.ts";
import type { Piece } from "../document.ts";
import { opensQuestion, voiceOf } from "./voice.ts";

/** A mirror page lists this many related threads, so weaker evidence is enough until they are found. */
const USUAL_COUNT = 5;
const LIKELY = 3.2;
const CERTAIN = 7;
const WINDOW = 30;
const SHORTEST_THREAD = 4;

const namesIn = ({ text }: Piece): string[] => text.slice(0, 1000).match(/[A-Za-z_]\w{2,}/g) ?? [];

/** From 0 to 1: how little of the rarer vocabulary after each place was used just before it. */
function topicShift(pieces: Piece[]): (at: number) => number {
  const names = pieces.map(namesIn);
  const stretches = new Map<string, Set<number>>();
  names.forEach((found, index) => {
    for (const name of found) stretches.set(name, (stretches.get(name) ?? new Set()).add(Math.floor(index / WINDOW)));
  });
  const rarity = (name: string): number =>
    Math.log((pieces.length / WINDOW + 2) / (stretches.get(name)?.size ?? 1)) ** 2;
  return (at) => {
    const before = new Set(names.slice(Math.max(0, at - WINDOW), at).flat());
    const after = new Set(names.slice(at, at + WINDOW).flat());
    const weigh = (found: Set<string>): number => [...found].reduce((sum, name) => sum + rarity(name), 0);
    return 1 - Math.min(1, (5 * weigh(before.intersection(after))) / Math.sqrt(weigh(before) * weigh(after) || 1));
  };
}

const clamp = (value: number): number => Math.max(-2, Math.min(2, value));

/**
 * Finds the threads in a run that has no titles or separators. One starts where a line opens like a question,
 * the voice turns from answering to asking, and the vocabulary changes.
 * @returns indexes into `pieces`, in order, starting with 0
 */
export function untitledStarts(pieces: Piece[]): number[] {
  const shiftAt = topicShift(pieces);
  const prose = pieces.flatMap((piece, at) => (piece.kind === "prose" ? [{ piece, at, voice: voiceOf(piece) }] : []));
  const voiceIn = (from: number, to: number): number =>
    clamp(prose.slice(Math.max(0, from), to).reduce((sum, { voice }) => sum + voice, 0) / 2);
  const candidates = prose.flatMap(({ piece, at }, index) => {
    const introduced = pieces[at - 1]?.kind === "prose" && pieces[at - 1]?.text.endsWith(":");
    const wording = opensQuestion(piece) + voiceIn(index, index + 4) - voiceIn(index - 3, index) * 0.75;
    return introduced || wording <= 0 ? [] : [{ at, score: wording + 6 * shiftAt(at) - 2 }];
  });

  const starts = [0];
  const taken = new Uint8Array(pieces.length);
  const take = (at: number, length: number): void => {
    if (at > 0) starts.push(at);
    taken.fill(1, Math.max(0, at - SHORTEST_THREAD), at + length + SHORTEST_THREAD);
  };
  pieces.forEach(({ text }, at) => {
    if (at > 0 && !DUPLICATE_NOTICE.test(text)) return;
    let length = 0;
    while (pieces[at + length]?.kind === "chrome") length++;
    take(at, length);
  });
  for (const { at, score } of candidates.sort((a, b) => b.score - a.score)) {
    if (!taken[at] && score >= (starts.length < USUAL_COUNT ? LIKELY : CERTAIN)) take(at, 0);
  }
  return starts.sort((a, b) => a - b);
}
