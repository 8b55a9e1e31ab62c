import { z } from "zod";
import { idSchema } from "./ids.ts";

const text = z.string().trim().min(1);

/** `content/questions/<id>.yaml`: our own words about a known thread. Backticks mark code. */
export const noteSchema = z.strictObject({
  title: text,
  problem: text,
  answer: text,
  /** What in the thread is wrong for today's Rust, a sentence or two each. */
  outdated: z.array(text).default([]),
  /** Best first. Empty when no pattern fits. */
  patterns: z.array(idSchema),
  fingerprint: z.unknown(),
});

export type NoteData = z.output<typeof noteSchema>;
export type Note = NoteData & { id: string; file: string };
