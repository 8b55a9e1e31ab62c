import { z } from "zod";

const failureSchema = z.strictObject({
  outcome: z.enum(["compile-error", "panic", "runs"]),
  /** Each distinct error's code or lint name, or `error` where it has neither. */
  codes: z.array(z.string()),
  /** The lines that the compiler or the panic points at. */
  lines: z.array(z.int()),
  stdout: z.string(),
  stderr: z.string(),
});

export const resultsSchema = z.strictObject({
  format: z.literal(1),
  hash: z.string(),
  rustc: z.string(),
  typescript: z.string(),
  /** What `solution.rs` and `equivalent.ts` both printed. */
  stdout: z.string(),
  problem: failureSchema.optional(),
  situations: z.record(z.string(), failureSchema),
  pitfall: z.strictObject({ stdout: z.string(), uncaught: z.string().optional() }).optional(),
});

export type Results = z.output<typeof resultsSchema>;
export type RecordedFailure = z.output<typeof failureSchema>;
export type ScriptRun = NonNullable<Results["pitfall"]>;
