import type { Kind, LineRange, Thread } from "../document.ts";
import type { Entry } from "../entry.ts";
import type { SourceDocument } from "../read/read-document.ts";
import type { Refusal } from "../read/refusal.ts";

type Ranges = Record<Exclude<Kind, "prose">, LineRange[]>;

export interface DocumentResult extends Ranges {
  file: string;
  refusal?: Refusal;
  threads: Thread[];
}

/** Where one line of HTML or JSON holds several kinds, the later of these names it. */
const PRECEDENCE: Kind[] = ["chrome", "output", "code", "prose"];

/** A line that no piece covers is markup or data around the text, and counts as furniture. */
export function lineKinds({ text, pieces, spans }: SourceDocument): Ranges {
  const lines = text.split("\n");
  const ranks = new Uint8Array(lines.length);
  for (const {
    kind,
    lines: [first, last],
  } of pieces) {
    for (let line = first - 1; line < last; line++) ranks[line] = Math.max(ranks[line] ?? 0, PRECEDENCE.indexOf(kind));
  }
  // A title that looks like code is still a title.
  for (const {
    lines: [first, last],
  } of spans.flatMap(({ start, body }) => pieces.slice(start, body))) {
    ranks.fill(PRECEDENCE.indexOf("prose"), first - 1, last);
  }
  const ranges: Ranges = { code: [], output: [], chrome: [] };
  let previous: Kind = "prose";
  lines.forEach((line, index) => {
    if (!line.trim()) return;
    const kind = PRECEDENCE[ranks[index] ?? 0] as Kind;
    if (kind !== "prose") {
      const open = kind === previous ? ranges[kind].at(-1) : undefined;
      if (open) open[1] = index + 1;
      else ranges[kind].push([index + 1, index + 1]);
    }
    previous = kind;
  });
  return ranges;
}

export function reportText(results: DocumentResult[], entries: Entry[]): string {
  const entryOf = new Map(entries.flatMap((entry) => entry.copies.map((copy) => [copy, entry] as const)));
  const documents = results.map(({ file, refusal, threads, code, output, chrome }) => ({
    file,
    status: refusal?.status ?? "ok",
    message: refusal?.message,
    threads: threads.map((thread) => {
      const { id, title, patterns, copies } = entryOf.get(thread) as Entry;
      return { id, title, lines: thread.origin.lines, patterns, duplicateOf: copies[0] === thread ? null : id };
    }),
    code,
    output,
    chrome,
  }));
  return `{"documents":[\n${documents.map((document) => JSON.stringify(document)).join(",\n")}\n]}\n`;
}
