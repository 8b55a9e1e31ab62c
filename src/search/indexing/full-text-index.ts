import { readdirSync, readFileSync, rmSync } from "node:fs";
import { basename, join } from "node:path";
import { gunzipSync } from "node:zlib";
import { close, createIndex } from "pagefind";
import { InputError } from "../../catalog/input-error.ts";
import { escapeHtml } from "../../site/escape-html.ts";
import type { IndexedPage } from "./pages.ts";

/** Pages sent before waiting for Pagefind, which works in a process of its own. */
const BATCH = 100;
/** Pagefind's own interfaces, its worker, and its engine for other languages. */
const UNUSED_FILE = /^pagefind-.*\.(js|css)$|^wasm\.unknown/;

function pageHtml({ title, type, patterns, errors, blocks }: IndexedPage): string {
  const filters = {
    type: [type],
    family: patterns.map(({ family }) => family),
    kind: patterns.map(({ kind }) => kind),
    error: errors,
  };
  const head = Object.entries(filters).flatMap(([name, values]) =>
    [...new Set(values)].map(
      (value) => `<meta data-pagefind-filter="${name}[content]" content="${escapeHtml(value)}">`,
    ),
  );
  const body = blocks
    .filter(({ text }) => text.trim())
    .map(({ text, anchor }) =>
      anchor ? `<h4 id="${escapeHtml(anchor)}">${escapeHtml(text)}</h4>` : `<p>${escapeHtml(text)}</p>`,
    );
  return `<html lang="en"><head><title>${escapeHtml(title)}</title>${head.join("")}</head><body>${body.join("\n")}</body></html>`;
}

function check<Response extends { errors: string[] }>(response: Response): Response {
  if (response.errors.length > 0) throw new InputError("Pagefind", response.errors.join("; "));
  return response;
}

/** A result names its page only by an id. Knowing the ids spares the browser a fetch for each. */
function pageIdsByPath(folder: string): Map<string, string> {
  const fragments = readdirSync(join(folder, "fragment")).map((name): [string, string] => {
    const fragment = gunzipSync(readFileSync(join(folder, "fragment", name))).toString();
    return [JSON.parse(fragment.slice(fragment.indexOf("{"))).url, basename(name, ".pf_fragment")];
  });
  return new Map(fragments);
}

/** Writes Pagefind's index of `pages`, and returns each page's id in it, by path. */
export async function writeFullTextIndex(folder: string, pages: Iterable<IndexedPage>): Promise<Map<string, string>> {
  try {
    const { index } = check(await createIndex({ forceLanguage: "en" }));
    if (!index) throw new InputError("Pagefind", "did not start");
    const sent: Promise<{ errors: string[] }>[] = [];
    for (const page of pages) {
      sent.push(index.addHTMLFile({ url: page.path, content: pageHtml(page) }));
      if (sent.length === BATCH) (await Promise.all(sent.splice(0))).forEach(check);
    }
    (await Promise.all(sent)).forEach(check);
    check(await index.writeFiles({ outputPath: folder }));
  } finally {
    await close();
  }
  for (const name of readdirSync(folder).filter((each) => UNUSED_FILE.test(each))) rmSync(join(folder, name));
  return pageIdsByPath(folder);
}
