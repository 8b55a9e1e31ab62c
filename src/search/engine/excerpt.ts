import { JOINER } from "../index-files.ts";
import type { Fragment } from "./full-text.ts";

export interface Piece {
  text: string;
  marked: boolean;
}

export interface Excerpt {
  pieces: Piece[];
  section?: { anchor: string; title: string };
}

const WORDS = 28;
const WORDS_BEFORE = 6;

/** The stretch of a page with the most different matches, as text and never as markup. */
export function excerptOf({ content, locations, anchors }: Fragment): Excerpt {
  const words = content.split(/\s+/);
  const places = [...new Set(locations)].sort((a, b) => a - b);
  const variety = (from: number): number => {
    const near = places.filter((place) => place >= from && place < from + WORDS - WORDS_BEFORE);
    return new Set(near.map((place) => words[place]?.replace(/\W/g, "").slice(0, 4).toLowerCase())).size;
  };
  const varieties = places.map(variety);
  const first = places[varieties.indexOf(Math.max(...varieties))] ?? 0;
  const heading = anchors.findLast(({ location }) => location <= first);
  const sectionStart = heading ? heading.location + (heading.text ?? "").split(/\s+/).length : 0;
  const start = Math.max(first - WORDS_BEFORE, sectionStart);
  const pieces = words.slice(start, start + WORDS).flatMap((word, at) => [
    { text: at > 0 ? " " : start > sectionStart ? "… " : "", marked: false },
    ...word.split(new RegExp(`(${JOINER})`)).map((text) => ({
      text: text.replace(JOINER, " "),
      marked: places.includes(start + at) && /[\p{L}\p{N}]/u.test(text),
    })),
  ]);
  if (start + WORDS < words.length) pieces.push({ text: " …", marked: false });
  return {
    pieces,
    section: heading && { anchor: heading.id, title: heading.text?.replaceAll(JOINER, " ") ?? heading.id },
  };
}
