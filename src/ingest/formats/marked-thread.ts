import type { Credit, ParsedDocument, Piece, Post } from "../document.ts";

export interface MarkedPost extends Omit<Post, "start"> {
  pieces: Piece[];
}

/** A thread whose format says where each post starts. */
export interface MarkedThread {
  title: Piece[];
  posts: MarkedPost[];
  credit?: Credit;
}

export function documentOf(threads: MarkedThread[]): ParsedDocument {
  const document: ParsedDocument = { pieces: [], spans: [] };
  const add = (pieces: Piece[]): number => {
    const start = document.pieces.length;
    for (const piece of pieces) document.pieces.push(piece);
    return start;
  };
  for (const { title, posts, credit } of threads) {
    const written = posts.filter(({ pieces }) => pieces.length > 0);
    if (written.length === 0) continue;
    const start = add(title);
    const starts = written.map(({ role, author, pieces }) => ({ role, author, start: add(pieces) }));
    document.spans.push({
      start,
      body: start + title.length,
      end: document.pieces.length,
      posts: starts,
      layout: "marked",
      credit,
    });
  }
  return document;
}
