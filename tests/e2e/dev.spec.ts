import { expect, test } from "@playwright/test";
import { scratch, startServer, writeFiles } from "../support/cli.ts";
import { copyOfPattern } from "../support/entries.ts";

test("dev reloads when an entry changes, outlives a bad edit, and its search keeps up", async ({ page }) => {
  test.slow();
  using content = scratch(copyOfPattern("draft"));
  const edit = (change) => writeFiles(content.path, copyOfPattern("draft", { "index.mdx": change }));
  const server = await startServer(["dev", "--content", content.path, "--port", "0"], { cwd: content.path });
  try {
    await page.goto(`${server.url}patterns/draft/`, { waitUntil: "networkidle" });
    edit((text) => text.replace("family: closures", "family: nope"));
    await expect.poll(server.output).toContain('unknown family "nope"');
    edit((text) => text.replace(/title: .*/, "title: Zeppelin mooring"));
    await expect(page.getByRole("heading", { level: 1 })).toHaveText("Zeppelin mooring");
    edit((text) => `${text.replace(/title: .*/, "title: Zeppelin mooring")}\nA new last paragraph.\n`);
    await expect(page.getByText("A new last paragraph.")).toBeVisible();

    await expect(async () => {
      await page.goto(`${server.url}search/?q=zeppelin`);
      await expect(page.locator("#results > li a").first()).toHaveAttribute("href", /\/patterns\/draft\//, {
        timeout: 3000,
      });
    }).toPass();
  } finally {
    await server.stop();
  }
});
