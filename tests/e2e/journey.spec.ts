import { expect, test } from "@playwright/test";
import { resultsOf } from "../support/entries.ts";

test("search, open the pattern, run it, and read a thread about it", async ({ page }) => {
  await page.goto("search/?q=unique+id");
  await expect(page.locator("#results")).toHaveAttribute("aria-busy", "false");
  await page.locator("#results > li").first().getByRole("link").first().click();
  await expect(page).toHaveURL(/\/patterns\/atomic-counter\//);

  const example = page.locator('[data-example="equivalent"]');
  await expect(example.locator("output")).toBeEmpty();
  await example.getByRole("button", { name: "Run" }).click();
  await expect(example.locator("output")).toHaveText(resultsOf("atomic-counter").stdout);

  await page.locator(".questions a").first().click();
  await expect(page).toHaveURL(/\/questions\/[\w-]+\/$/);
  await expect(page.locator(".thread .code").first()).toBeVisible();
  await expect(page.getByRole("list", { name: "Tags" }).locator('[href$="/atomic-counter/"]')).toBeVisible();
  await expect(page.locator(".origins")).toContainText(/lines \d+ to \d+/);
  await example.getByRole("button", { name: "Run" }).click();
  await expect(example.locator("output")).not.toBeEmpty();
});
