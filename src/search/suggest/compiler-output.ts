import { z } from "zod";
import { type Diagnostic, parseDiagnostics } from "../errors/diagnostics.ts";

const rustcSchema = z.object({
  level: z.string(),
  message: z.string(),
  code: z.object({ code: z.string() }).nullish(),
  rendered: z.string().nullish(),
});
const messageSchema = z.union([rustcSchema, z.object({ message: rustcSchema }).transform(({ message }) => message)]);

/** A line of JSON as the text that rustc would have printed. Cargo's other messages print nothing. */
function asPlainText(line: string): string {
  if (!line.startsWith("{")) return line;
  try {
    const { data } = messageSchema.safeParse(JSON.parse(line));
    if (!data) return "";
    const code = /^E\d{4}$/.test(data.code?.code ?? "") ? `[${data.code?.code}]` : "";
    return data.rendered ?? `${data.level}${code}: ${data.message}`;
  } catch {
    return line;
  }
}

/** Reads plain output, JSON, or a mix. Cargo repeats a diagnostic for each target, and we keep one. */
export function readCompilerOutput(output: string): Diagnostic[] {
  const diagnostics = parseDiagnostics(output.split("\n").map(asPlainText).join("\n"));
  return [...new Map(diagnostics.map((each) => [JSON.stringify([each.message, each.place]), each])).values()];
}
