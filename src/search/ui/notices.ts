import { errorPath, guidePath, rustcErrorUrl } from "../../catalog/urls.ts";
import { element, siteUrl } from "../../client/dom.ts";
import type { Answer } from "../engine/answer.ts";
import { inline } from "./result-item.ts";

const paragraph = (...children: (Node | string)[]): HTMLElement => element("p", {}, ...children);
const link = (path: string, text: string): HTMLElement => element("a", { href: siteUrl(path) }, text);

function wayForward(isFiltered: boolean): HTMLElement {
  return paragraph(
    isFiltered
      ? "Set a filter back to All, try other words, or browse "
      : "Try other words, paste the whole compiler error, or browse ",
    link("/patterns/", "every pattern"),
    ", ",
    link("/errors/", "the error codes"),
    " or ",
    link(guidePath("coming-from-typescript"), "the TypeScript features"),
    ".",
  );
}

function errorNotice({ code, meaning, matched }: NonNullable<Answer["error"]>): HTMLElement[] {
  if (code && meaning) return [paragraph(link(errorPath(code), code), ": ", ...inline(meaning))];
  if (matched) return [];
  const reference = code
    ? [" See ", element("a", { href: rustcErrorUrl(code) }, `${code} in Rust's error index`), "."]
    : [];
  return [paragraph("No pattern is known for this error.", ...reference)];
}

/** What stands above the results: how many, how the query was read, and what to do when there are none. */
export function answerNotice(
  { results, corrected, error, codePage, tooCommon }: Answer,
  isFiltered: boolean,
): HTMLElement[] {
  if (tooCommon && results.length === 0) return [paragraph("These words are on nearly every page. Add another.")];
  const count = results.length === 0 ? "No results" : results.length === 1 ? "1 result" : `${results.length} results`;
  return [
    corrected
      ? paragraph(`${count}. Searched for `, element("strong", {}, corrected), " instead.")
      : paragraph(`${count}.`),
    ...(codePage ? [paragraph(link(errorPath(codePage), `Each situation that causes ${codePage}`))] : []),
    ...(error ? errorNotice(error) : []),
    ...(results.length === 0 ? [wayForward(isFiltered)] : []),
  ];
}

export function failureNotice(indexIsGone: boolean, reload: () => void): HTMLElement[] {
  return [
    paragraph(
      indexIsGone
        ? "The site was updated after this page was loaded."
        : "The search index did not load. Check your connection.",
    ),
    element("button", { type: "button", onclick: reload }, "Reload"),
  ];
}
