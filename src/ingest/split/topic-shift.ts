import type { Piece } from "../document.ts";

const WINDOW = 30;

const namesIn = ({ text }: Piece): string[] => text.slice(0, 1000).match(/[A-Za-z_]\w{2,}/g) ?? [];

/** Gives, for a place, how little of the rarer vocabulary after it was used just before it: from 0 to 1. */
export function topicShift(pieces: Piece[]): (at: number) => number {
  const names = pieces.map(namesIn);
  const stretches = new Map<string, Set<number>>();
  names.forEach((found, index) => {
    for (const name of found) stretches.set(name, (stretches.get(name) ?? new Set()).add(Math.floor(index / WINDOW)));
  });
  const rarity = new Map(
    [...stretches].map(([name, { size }]) => [name, Math.log((pieces.length / WINDOW + 2) / size) ** 2]),
  );
  const weigh = (found: Set<string>): number => [...found].reduce((sum, name) => sum + (rarity.get(name) ?? 0), 0);
  return (at) => {
    const before = new Set(names.slice(Math.max(0, at - WINDOW), at).flat());
    const after = new Set(names.slice(at, at + WINDOW).flat());
    return 1 - Math.min(1, (4 * weigh(before.intersection(after))) / Math.sqrt(weigh(before) * weigh(after) || 1));
  };
}
