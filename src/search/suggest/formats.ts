import { plainText } from "../../catalog/inline-code.ts";
import { fenced, inlineMarkdown } from "../../catalog/markdown.ts";
import type { Suggestion } from "./suggest.ts";

const NO_PATTERN = "No pattern is known for this error.";
const NO_ERRORS = "No compiler errors or panics in the input.";

/** Without what a terminal or a CI log would act on: control characters, direction marks, and `##[` commands. */
const oneLine = (text: string): string =>
  text.replace(/[\p{Cc}\p{Cf}\p{Zl}\p{Zp}]/gu, " ").replace(/##(?=\w*\[)/g, "# #");

function heading({ level, code, message, place }: Suggestion): string {
  const where = place ? ` (${place.file}:${place.line}:${place.column})` : "";
  return oneLine(`${level}${code ? `[${code}]` : ""}: ${message}${where}`);
}

function advice({ patterns }: Suggestion): string[] {
  if (patterns.length === 0) return [NO_PATTERN];
  return patterns.flatMap(({ title, url, why }) => [`${plainText(title)}: ${url}`, `  ${why}`]);
}

function asText(suggestion: Suggestion): string {
  return [heading(suggestion), ...advice(suggestion).map((line) => `  ${line}`)].join("\n");
}

function asMarkdown(suggestion: Suggestion): string {
  const items = suggestion.patterns.map(
    ({ title, url, why }) => `- [${inlineMarkdown(title)}](${url}): ${inlineMarkdown(why)}`,
  );
  return `${fenced(heading(suggestion), "text")}\n\n${items.join("\n") || NO_PATTERN}`;
}

function asAnnotation(suggestion: Suggestion): string {
  const { place, code, level } = suggestion;
  const properties = {
    file: place?.file,
    line: place?.line,
    col: place?.column,
    title: `Patterns for ${code ?? `this ${level}`}`,
  };
  const listed = Object.entries(properties)
    .filter(([, value]) => value !== undefined)
    .map(([name, value]) => `${name}=${oneLine(`${value}`).replace(/[%:,]/g, encodeURIComponent)}`);
  const body = [heading(suggestion), ...advice(suggestion)].join("\n");
  return `::notice ${listed.join(",")}::${body.replace(/[%\r\n]/g, encodeURIComponent)}`;
}

export const FORMATS = {
  text: (all) => all.map(asText).join("\n\n") || NO_ERRORS,
  markdown: (all) => all.map(asMarkdown).join("\n\n") || NO_ERRORS,
  github: (all) =>
    all
      .filter(({ patterns }) => patterns.length > 0)
      .map(asAnnotation)
      .join("\n"),
  json: (all) => JSON.stringify(all, null, 2),
} satisfies Record<string, (suggestions: Suggestion[]) => string>;
