import type { Origin } from "../catalog/thread-schema.ts";

export interface IngestSummary {
  /** Files that gave threads. */
  documents: number;
  /** Every copy counts: `entries` plus `repeats`. */
  threads: number;
  entries: number;
  repeats: number;
  /** Entries that have a note. */
  noted: number;
  /** Entries that fit no pattern, for the editor to look at. */
  untagged: { id: string; origin: Origin }[];
  /** Files that are empty, binary or not a document type. */
  skipped: number;
  /** Files that are unreadable, malformed, too large or too deep. */
  failed: number;
  /** Each skipped or failed file, with its cause. */
  refused: { file: string; status: "skipped" | "failed"; message: string }[];
}

const count = (number: number, one: string, many = `${one}s`): string => `${number} ${number === 1 ? one : many}`;

/** A file's name must not move the cursor or forge a line. */
const oneLine = (text: string): string => text.replace(/\p{Cc}+/gu, " ");

export function describeRefused(refused: IngestSummary["refused"]): string[] {
  return refused.map(({ file, status, message }) => oneLine(`${status}: ${file}: ${message}`));
}

export function describeSummary(summary: IngestSummary): string {
  const { documents, threads, entries, noted, repeats, untagged, skipped, failed } = summary;
  return [
    ...describeRefused(summary.refused),
    ...untagged.map(({ id, origin }) => oneLine(`untagged: ${id} (${origin.file}:${origin.lines.join("-")})`)),
    `${count(documents, "document")}, ${count(threads, "thread")}: ${count(entries, "entry", "entries")} (${noted} with a note), ` +
      `${count(repeats, "repeat")}, ${untagged.length} untagged, ${skipped} skipped, ${failed} failed`,
  ].join("\n");
}
