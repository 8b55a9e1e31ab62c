import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { chromium } from "@playwright/test";

/** A Chromium that is already here, then the one inside an npm package, then Playwright's download. */
export async function findChromium(): Promise<string> {
  if (process.env.CHROMIUM_PATH) return process.env.CHROMIUM_PATH;
  const onPath = (process.env.PATH ?? "").split(delimiter).map((folder) => join(folder, "chromium"));
  const installed = [chromium.executablePath(), ...onPath].find((file) => existsSync(file));
  if (installed) return installed;
  if (process.platform === "linux" && process.arch === "x64") {
    // Told that it is on AWS Lambda, the package also unpacks the system libraries that a bare machine lacks.
    process.env.AWS_EXECUTION_ENV ??= "AWS_Lambda_nodejs24.x";
    return (await import("@sparticuz/chromium")).default.executablePath();
  }
  spawnSync("npx playwright install chromium --no-shell", { shell: true, stdio: "inherit" });
  return chromium.executablePath();
}
