import { z } from "zod";
import type { Piece } from "../document.ts";
import { Refusal } from "../read/refusal.ts";
import { creditFrom } from "../read/sidecar.ts";
import { htmlPieces } from "./html-pieces.ts";
import { htmlTree, textIn } from "./html-tree.ts";
import { locatedSchema } from "./located-json.ts";
import { markdownTree } from "./markdown-tree.ts";
import type { MarkedPost, MarkedThread } from "./marked-thread.ts";
import { piecesOfTree, titlePiece } from "./pieces-of-tree.ts";

/** A filter decides which fields a response has, so each is optional. */
const postSchema = z.object({
  body: locatedSchema.optional(),
  body_markdown: locatedSchema.optional(),
  owner: z.object({ display_name: z.string().optional() }).optional(),
  link: z.string().optional(),
  content_license: z.string().optional(),
  answer_id: z.int().optional(),
  question_id: z.int().optional(),
});
const commentedSchema = postSchema.extend({ comments: z.array(postSchema).default([]) });
const itemSchema = commentedSchema.extend({
  title: locatedSchema.optional(),
  answers: z.array(commentedSchema).default([]),
});
const responseSchema = z.object({ items: z.array(itemSchema) });

type ApiPost = z.output<typeof postSchema>;

export function isStackExchange(data: unknown): boolean {
  const isPost = z.union(["question_id", "answer_id"].map((key) => z.object({ [key]: z.int() })));
  const shapes = [{ items: z.tuple([isPost], z.unknown()) }, { quota_remaining: z.int() }, { error_id: z.int() }];
  return shapes.some((shape) => z.object(shape).safeParse(data).success);
}

/** The API escapes every string for HTML, titles and Markdown too. */
const unescaped = (text = ""): string => textIn(htmlTree(text.replaceAll("<", "&lt;")));

function piecesOf({ body, body_markdown: markdown }: ApiPost, base?: string): Piece[] {
  if (body) return htmlPieces(htmlTree(body.text), base, body.line);
  if (!markdown) return [];
  const value = unescaped(markdown.text).replaceAll("\r\n", "\n");
  const tree = markdownTree(value);
  return piecesOfTree(
    tree?.root.children ?? [{ type: "text", value }],
    { base, definitions: tree?.definitions },
    markdown.line,
  );
}

function postOf(post: z.output<typeof commentedSchema>, base?: string): MarkedPost {
  const comments = post.comments.flatMap((comment) => piecesOf(comment, base));
  const quoted = comments.map(
    (piece): Piece =>
      piece.node?.type === "paragraph" ? { ...piece, node: { type: "blockquote", children: [piece.node] } } : piece,
  );
  return {
    role: post.answer_id === undefined ? "question" : "answer",
    author: creditFrom({ author: unescaped(post.owner?.display_name) }).author,
    pieces: piecesOf(post, base).concat(quoted),
  };
}

export function stackExchangeThreads(data: unknown): MarkedThread[] {
  const failure = z.object({ error_message: z.string() }).safeParse(data).data;
  if (failure) throw new Refusal("failed", `an error from the Stack Exchange API: ${failure.error_message}`);
  const { items } = responseSchema.parse(data);
  const bodiless = items.findIndex((item) => !item.body && !item.body_markdown);
  if (bodiless >= 0)
    throw new Refusal("failed", `items.${bodiless} has no body. Ask the API again with filter=withbody`);
  // `/questions/{ids}/answers` lists answers as items of their own.
  return [...Map.groupBy(items, (item, index) => item.question_id ?? `item ${index}`).values()].map((group) => {
    const ordered = group.toSorted((a, b) => Number(a.answer_id !== undefined) - Number(b.answer_id !== undefined));
    const { title, link, content_license } = ordered[0] ?? {};
    const credit = creditFrom({ url: link, license: content_license });
    const posts = ordered.flatMap((item): MarkedPost[] => [
      postOf(item, credit.url),
      ...item.answers.map((answer): MarkedPost => ({ ...postOf(answer, credit.url), role: "answer" })),
    ]);
    return { title: title ? titlePiece(unescaped(title.text), title.line) : [], posts, credit };
  });
}
