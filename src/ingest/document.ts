import type { RootContent } from "mdast";
import type { Origin } from "../catalog/thread-schema.ts";

/** `chrome` is site furniture: menus, like counts, closing notices. */
export type Kind = "prose" | "code" | "output" | "chrome";
/** 1-based and inclusive. */
export type LineRange = [first: number, last: number];
export type Credit = Pick<Origin, "url" | "author" | "license">;

/** The unit that every format is cut into: a non-blank line of plain text, or a block of Markdown or HTML. */
export interface Piece {
  kind: Kind;
  text: string;
  lines: LineRange;
  /** How many blank lines come before it. */
  gap: number;
  /** The document's own markup, where it has any. */
  node?: RootContent;
}

export interface Post {
  /** The index of its first piece. */
  start: number;
  role: "question" | "answer" | "reply";
  author?: string;
}

/** Where a thread lies in a document's pieces: its title is `start` to `body`, and `end` is exclusive. */
export interface Span {
  start: number;
  body: number;
  end: number;
  /** Empty where the text does not show who speaks. */
  posts: Post[];
  /** `marked` means that the format itself gave the posts, so nothing corrects them. */
  layout: "page" | "forum" | "marked";
  credit?: Credit;
}

export interface ParsedDocument {
  pieces: Piece[];
  spans: Span[];
  credit?: Credit;
}

/** One copy of a thread, cut out of its document. */
export interface Thread {
  title?: string;
  pieces: Piece[];
  /** Indexes count from the first of `pieces`. */
  posts: Post[];
  origin: Origin;
  /** The hash of each run of words. */
  shingles: Uint32Array;
  noteId?: string;
}
