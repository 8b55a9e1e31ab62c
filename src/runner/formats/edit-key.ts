/** Readers' browsers hold keys of this form, so it never changes. It is apart from the rest, since every page loads it. */
export const editKey = (pattern: string, example: string): string => `rust-ts-patterns:edit:${pattern}:${example}`;

/** The keys that a listing's edit may be under: that of the pattern's id, then those of its former ids. */
export function editKeysOf({ dataset: { pattern = "", example = "" } }: HTMLElement): string[] {
  return pattern.split(" ").map((id) => editKey(id, example));
}
