import type { ListedPattern } from "./index-files.ts";

export const ENTRY_TYPES = ["pattern", "question", "guide", "error"] as const;
export const FILTER_NAMES = ["type", "family", "kind", "error"] as const;

export type EntryType = (typeof ENTRY_TYPES)[number];
export type Filters = Partial<Record<(typeof FILTER_NAMES)[number], string>>;

export function passes(pattern: ListedPattern, { type, family, kind, error }: Filters): boolean {
  return (
    (!type || type === "pattern") &&
    (!family || family === pattern.family) &&
    (!kind || kind === pattern.kind) &&
    (!error || pattern.errors.includes(error))
  );
}
