import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "@playwright/test";
import { PATTERN_IDS, patternFile, resultsOf } from "../support/entries.ts";
import { readPublishedLinks, readSite } from "../support/site-links.ts";

let site;
test.beforeAll(() => {
  site = readSite(process.env.SITE_FOLDER);
});
const built = (path) => readFileSync(join(process.env.SITE_FOLDER, path));

test("no link inside the site is broken, and no id is used twice", () => {
  expect(site.pages.size).toBeGreaterThan(PATTERN_IDS.length);
  expect(site.brokenLinks()).toEqual([]);
  expect([...site.pages].filter(([, { ids }]) => new Set(ids).size < ids.length).map(([path]) => path)).toEqual([]);
});

test.describe("the published list", () => {
  test.skip(Boolean(process.env.SOURCES), "It describes the committed content, which includes the samples.");

  test("still resolves", () => {
    const dead = readPublishedLinks().filter((link) => !site.resolves(link));
    expect(dead, "Keep each old name in content/redirects.yaml").toEqual([]);
  });

  test("holds every page and heading", () => {
    const published = new Set(readPublishedLinks());
    expect(
      site.linkable().filter((link) => !published.has(link)),
      "Run `npm run links`",
    ).toEqual([]);
  });
});

test("catalog.json keeps its keys, and lists every pattern", () => {
  const catalog = JSON.parse(built("catalog.json").toString());
  const keys = {
    families: "id url title summary patterns",
    patterns:
      "id url title summary family kind review typescript rust aliases errors clippy related since markdown card",
    errors: "code url meaning patterns",
    questions: "id url title summary patterns sample",
  };
  for (const [list, names] of Object.entries(keys)) {
    expect(Object.keys(catalog[list][0])).toEqual(expect.arrayContaining(names.split(" ")));
    expect(catalog[list].filter(({ url }) => !site.resolves(url))).toEqual([]);
  }
  expect(catalog.patterns.map(({ id }) => id).sort()).toEqual(PATTERN_IDS.toSorted());
});

test("each pattern has a card of its own, a Markdown copy, and a line in llms.txt and the sitemap", () => {
  for (const id of PATTERN_IDS) {
    const card = built(`cards/${id}.png`);
    expect([card.readUInt32BE(16), card.readUInt32BE(20)]).toEqual([1200, 630]);
    const markdown = built(`patterns/${id}.md`).toString();
    for (const part of [patternFile(id, "solution.rs"), patternFile(id, "equivalent.ts"), resultsOf(id).stdout]) {
      expect(markdown).toContain(part.trim());
    }
    expect(markdown).not.toMatch(/^<\w+ \/>$/m);
    expect(built("llms.txt").toString()).toContain(`(/patterns/${id}.md)`);
    expect(built("sitemap.xml").toString()).toContain(`/patterns/${id}/</loc>`);
  }
  expect(new Set(PATTERN_IDS.map((id) => built(`cards/${id}.png`).toString("base64"))).size).toBe(PATTERN_IDS.length);
});
