import { element } from "../../client/dom.ts";
import { type Answer, answer } from "../engine/answer.ts";
import type { Filters } from "../filters.ts";
import { answerNotice, failureNotice } from "./notices.ts";
import { resultItem } from "./result-item.ts";
import { indexIsGone, siteIndex } from "./site-index.ts";

const PAGE_SIZE = 6;

/** Resolves when the query's results are shown, or a newer query has taken its place. */
export type ShowResults = (query: string, filters: Filters) => Promise<void>;

/** Makes `list` show answers, with a notice above it and a button for more below. */
export function resultsView(list: HTMLElement, reload: () => void): ShowResults {
  const notice = element("div", { className: "search-notice", role: "status" });
  const more = element("button", { type: "button", hidden: true }, "Show more");
  list.before(notice);
  list.after(more);
  let newest = 0;

  function show(notices: HTMLElement[], items: HTMLElement[]): void {
    notice.replaceChildren(...notices);
    list.replaceChildren(...items);
    more.hidden = true;
  }

  /** Runs `load`, then the change that it returns, unless a newer call came in between. */
  async function update(load: (isStale: () => boolean) => Promise<() => void>): Promise<void> {
    const turn = ++newest;
    list.ariaBusy = "true";
    more.onclick = null;
    const change = await load(() => turn !== newest).catch(async () => {
      const notices = failureNotice(await indexIsGone(), reload);
      return () => show(notices, []);
    });
    if (turn !== newest) return;
    change();
    list.ariaBusy = "false";
  }

  async function loadItems({ results, keywords }: Answer, from: number): Promise<HTMLElement[]> {
    const terms = new Set(keywords.map(({ term }) => term));
    return Promise.all(results.slice(from, from + PAGE_SIZE).map(async (load) => resultItem(await load(), terms)));
  }

  function offerMore(found: Answer): void {
    more.hidden = list.children.length >= found.results.length;
    more.onclick = () =>
      update(async () => {
        const items = await loadItems(found, list.children.length);
        return () => {
          list.append(...items);
          items[0]?.querySelector("a")?.focus();
          offerMore(found);
        };
      });
  }

  return (query, filters) =>
    update(async (isStale) => {
      // Keys that are already waiting go first, so a burst of them makes one search.
      await new Promise((resolve) => setTimeout(resolve));
      // One letter is too little to say that nothing matches.
      if (isStale() || /^\s*[a-z]?\s*$/.test(query)) return () => show([], []);
      const found = await answer(query, filters, siteIndex);
      // Pagefind takes a chunk that did not load for one with no matches.
      if (found.results.length === 0 && (await indexIsGone())) throw new Error("The index is gone");
      const items = isStale() ? [] : await loadItems(found, 0);
      return () => {
        show(answerNotice(found, Object.keys(filters).length > 0), items);
        offerMore(found);
      };
    });
}
