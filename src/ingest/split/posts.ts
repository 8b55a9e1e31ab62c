import { ANSWER_LABEL, ANSWERS_HEADING, isUserName, LIKES, VOTES } from "../classify/furniture.ts";
import type { Piece, Post, Span } from "../document.ts";
import { firstAnswer } from "./first-answer.ts";
import { voiceOf } from "./voice.ts";

interface Context {
  body: number;
  end: number;
  isMirror: boolean;
  isForum: boolean;
}

/** The first piece of text after each piece of furniture that announces or ends a post. */
function afterMarkers(pieces: Piece[]): number[] {
  const starts: number[] = [];
  let marked = false;
  let hasText = false;
  pieces.forEach(({ kind, text }, at) => {
    if (kind === "chrome") {
      marked ||= hasText && [ANSWER_LABEL, ANSWERS_HEADING, LIKES, VOTES].some((pattern) => pattern.test(text.trim()));
      return;
    }
    if (marked) starts.push(at);
    [marked, hasText] = [false, true];
  });
  return starts;
}

/** The last user card under a post is its author's. One before it is an editor's. */
function authorOf(pieces: Piece[]): string | undefined {
  const isCard = ({ kind, text }: Piece, at: number): boolean =>
    kind === "chrome" && isUserName(text.trim(), pieces[at + 1]?.text.trim() ?? "");
  return pieces.findLast(isCard)?.text.trim();
}

/** @param starts where each answer starts; one at `body` means that there is no question */
export function postsAt(pieces: Piece[], span: Pick<Span, "body" | "end" | "layout">, starts: number[]): Post[] {
  const answers = [...new Set(starts)].sort((a, b) => a - b);
  if (answers.length === 0) return [];
  const role = span.layout === "forum" ? "reply" : "answer";
  const posts: Post[] = answers.map((start) => ({ start, role }));
  if (answers[0] !== span.body) posts.unshift({ start: span.body, role: "question" });
  return posts.map((post, index) => ({
    ...post,
    author: authorOf(pieces.slice(post.start, posts[index + 1]?.start ?? span.end)),
  }));
}

export function findPosts(all: Piece[], { body, end, isMirror, isForum }: Context): Pick<Span, "posts" | "layout"> {
  const pieces = all.slice(body, end);
  const afterGap = (lines: number): number[] =>
    pieces.flatMap(({ gap, node }, at) =>
      at > 0 && !node && gap >= lines && pieces[at - 1]?.kind !== "chrome" ? [at] : [],
    );
  let starts = afterMarkers(pieces);
  let layout: Span["layout"] = isForum ? "forum" : "page";
  const asks = pieces.slice(0, 8).some((piece) => voiceOf(piece) > 1);
  if (starts.length === 0) {
    // A mirror page keeps blank lines for between posts. An old forum page puts two there.
    if (isMirror && afterGap(1).length * 4 < pieces.length)
      starts = pieces.flatMap(({ gap, node }, at) => (at > 0 && !node && gap > 0 ? [at] : []));
    else if (asks && afterGap(2).filter((at) => pieces[at]?.kind === "prose").length >= 3) {
      [starts, layout] = [afterGap(2).filter((at) => pieces[at]?.kind === "prose"), "forum"];
    }
  }
  // A forum marks only the posts that somebody liked.
  if (starts.length === 0 || isForum) {
    const first = firstAnswer(pieces.slice(0, starts[0]));
    if (first !== undefined) starts = [first, ...starts];
  }
  return {
    layout,
    posts: postsAt(
      all,
      { body, end, layout },
      starts.map((at) => body + at),
    ),
  };
}
