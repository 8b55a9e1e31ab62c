import { readFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { expect, test } from "@playwright/test";
import { PATTERN_IDS } from "../support/entries.ts";

const gzipped = (path) =>
  gzipSync(readFileSync(join(process.env.SITE_FOLDER, path.replace(/\/$/, "/index.html")))).length;
const sum = (paths) => paths.reduce((total, path) => total + gzipped(path), 0);

test("the heaviest pattern page loads at most 28 KB gzipped, 8 KB of it script, and nothing of search", async ({
  page,
  baseURL,
}) => {
  const [heaviest] = PATTERN_IDS.map((id) => `/patterns/${id}/`).sort((a, b) => gzipped(b) - gzipped(a));
  const requested = new Set([`${baseURL}favicon.svg`]);
  page.on("request", (request) => requested.add(request.url()));
  await page.goto(heaviest, { waitUntil: "networkidle" });

  expect([...requested].filter((url) => !url.startsWith(baseURL) || url.includes("/pagefind/"))).toEqual([]);
  const paths = [...requested]
    .map((url) => new URL(url).pathname)
    .filter((path) => !/(offline\.json|sw\.js)$/.test(path));
  const [all, script] = [sum(paths), sum(paths.filter((path) => path.endsWith(".js")))];
  console.log(`${heaviest} loads ${all} bytes gzipped, ${script} of them script`);
  expect(all).toBeLessThanOrEqual(28_000);
  expect(script).toBeGreaterThan(0);
  expect(script).toBeLessThanOrEqual(8_000);
});

for (const width of [1280, 360]) {
  test(`nothing shifts at ${width} px, even when the script comes late`, async ({ page }) => {
    await page.setViewportSize({ width, height: 6000 });
    await page.route("**/*.js", (route) => setTimeout(() => route.continue(), 300));
    for (const path of ["/", "/patterns/", "/patterns/rc-refcell/"]) {
      await page.goto(path, { waitUntil: "networkidle" });
      const shifts = await page.evaluate(() => {
        const observer = new PerformanceObserver(() => {});
        observer.observe({ type: "layout-shift", buffered: true });
        return observer.takeRecords().map(({ value }) => value);
      });
      expect(shifts, path).toEqual([]);
    }
  });
}
