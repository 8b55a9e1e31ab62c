import { z } from "zod";
import { creditFrom } from "../read/sidecar.ts";
import { htmlPieces } from "./html-pieces.ts";
import { htmlTree } from "./html-tree.ts";
import { locatedSchema } from "./located-json.ts";
import type { MarkedPost, MarkedThread } from "./marked-thread.ts";
import { titlePiece } from "./pieces-of-tree.ts";

/** The post type of a notice such as "This topic was closed". */
const SMALL_ACTION = 3;

/** `GET /t/{id}.json`. It names no host, so only a sidecar can give the topic's URL. */
const topicSchema = z.object({
  title: locatedSchema.optional(),
  post_stream: z.object({
    posts: z.array(
      z.object({
        cooked: locatedSchema,
        username: z.string().nullish(),
        post_number: z.int().optional(),
        post_type: z.int().optional(),
        hidden: z.boolean().nullish(),
      }),
    ),
  }),
});

export function discourseThreads(data: unknown): MarkedThread[] {
  const { title, post_stream } = topicSchema.parse(data);
  const posts = post_stream.posts
    .filter(({ post_type, hidden }) => post_type !== SMALL_ACTION && !hidden)
    .map(
      ({ cooked, username, post_number }, index): MarkedPost => ({
        role: (post_number ?? index + 1) === 1 ? "question" : "reply",
        author: creditFrom({ author: username }).author,
        pieces: htmlPieces(htmlTree(cooked.text), undefined, cooked.line),
      }),
    );
  return [{ title: title ? titlePiece(title.text, title.line) : [], posts }];
}
