import { expect, test } from "@playwright/test";
import { serve } from "../../src/serve/serve.ts";
import { exampleOn } from "../support/example.ts";

/** Runs in the sandbox. Each attempt prints whether it got through. */
const attempts = (target: string) => `(async () => {
  const opened = (source) => new Promise((resolve, reject) => { source.onopen = resolve; source.onerror = reject; });
  const attempts = {
    fetch: () => fetch("${target}", { mode: "no-cors" }),
    xhr: () => { const request = new XMLHttpRequest(); request.open("GET", "${target}", false); request.send(); },
    import: () => import("${target}"),
    importScripts: () => importScripts("${target}"),
    socket: () => opened(new WebSocket("${target.replace("http", "ws")}")),
    events: () => opened(new EventSource("${target}")),
    font: () => new FontFace("f", "url(${target})").load(),
    worker: () => new (Object.getPrototypeOf(Worker))("${target}"),
    document: () => document.title,
    parent: () => parent.location.href,
    localStorage: () => localStorage.length,
    indexedDB: () => indexedDB.open("name"),
    caches: () => caches.keys(),
    files: () => navigator.storage.getDirectory(),
  };
  const through = [];
  for (const [name, attempt] of Object.entries(attempts)) {
    try { await attempt(); through.push(name); } catch {}
  }
  console.log(origin, "tried", Object.keys(attempts).length, "through", through.join() || "none");
})()`;

// The target is the page's own server, which the page's policy allows: only the sandbox's policy stands in the way.
test("run code reaches neither the network nor the page's storage, even from a Worker of its own", async ({ page }) => {
  const { url, server } = await serve(process.env.SITE_FOLDER ?? "", 0);
  const reached: string[] = [];
  for (const event of ["request", "upgrade"]) {
    server.prependListener(event, (request) => request.url.includes("probe") && reached.push(request.url));
  }
  try {
    await page.goto(`${url}patterns/atomic-counter/`);
    await page.evaluate((target) => fetch(target), `${url}probe-from-page`);
    const source = attempts(`${url}probe-from-sandbox`);
    const example = exampleOn(page);
    const blocked = "null tried 14 through none\n";

    expect((await example.run(`await ${source}`)).output).toBe(blocked);
    const nested = `const worker = new Worker(URL.createObjectURL(new Blob([${JSON.stringify(`${source}.then(() => postMessage(0))`)}])));
      await new Promise((resolve) => { worker.onmessage = resolve; });`;
    expect((await example.run(nested)).output).toBe(blocked);
    expect(reached).toEqual([`${new URL(url).pathname}probe-from-page`]);
  } finally {
    server.closeAllConnections();
    server.close();
  }
});

test("the page's policy refuses inline scripts and styles", async ({ page }) => {
  await page.goto("patterns/atomic-counter/");
  const policy = await page.locator("meta[http-equiv=Content-Security-Policy]").getAttribute("content");
  expect(policy).not.toMatch(/'unsafe-|script-src[^;]*(blob|data):/);
  await expect(page.addScriptTag({ content: "document.title = 'ran'" })).rejects.toThrow(/Content Security Policy/);
  await expect(page.addStyleTag({ content: "body { color: red }" })).rejects.toThrow();
});
