import { fenced } from "../catalog/markdown.ts";
import type { Pattern } from "../catalog/model.ts";
import { patternPath } from "../catalog/urls.ts";
import { describeOwnership } from "./ownership-layout.ts";

function componentsAsMarkdown({ programs, results, ownership }: Pattern): Record<string, string[]> {
  const listing = (file: string, language: string): string[] =>
    programs[file] ? [`\`${file}\`:`, fenced(programs[file], language)] : [];
  const printed = (label: string, ...parts: (string | undefined)[]): string[] => [
    label,
    fenced(parts.join(""), "text"),
  ];
  return {
    Problem: [
      ...listing("problem.rs", "rust"),
      ...printed(`With ${results.rustc}:`, results.problem?.stdout, results.problem?.stderr),
    ],
    SideBySide: [
      ...listing("solution.rs", "rust"),
      ...listing("equivalent.ts", "ts"),
      ...printed("Both print:", results.stdout),
    ],
    Pitfall: [
      ...listing("pitfall.ts", "ts"),
      ...printed("It prints:", results.pitfall?.stdout, results.pitfall?.uncaught),
    ],
    Support: [...listing("macros.rs", "rust"), ...listing("native.c", "c")],
    Ownership: ownership ? [`${ownership.caption} ${describeOwnership(ownership)}`] : [],
  };
}

/** A pattern as plain Markdown, with its programs and their recorded output written out. */
export function patternMarkdown(pattern: Pattern, permalink: (path: string) => string): string {
  const components = componentsAsMarkdown(pattern);
  const body = pattern.body
    .replace(/\]\((\/[^)\s]*)\)/g, (_link, path: string) => `](${permalink(path)})`)
    .replace(/^ *<(\w+) *\/> *$/gm, (tag, name: string) => components[name]?.join("\n\n") ?? tag);
  const related = pattern.related.map((id) => `- [${id}](${permalink(patternPath(id))})`);
  const sections = [
    `# ${pattern.title}`,
    `> ${pattern.summary}`,
    body.trim(),
    ...["## For a code review", pattern.review],
    ...(related.length > 0 ? ["## Related patterns", related.join("\n")] : []),
  ];
  return `${sections.join("\n\n")}\n`;
}
