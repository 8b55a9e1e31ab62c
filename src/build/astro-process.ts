// Astro runs in a process of its own: it writes under its working folder, and it can have a core to itself.
import { once } from "node:events";
import type { RenderRequest } from "./render-pages.ts";

const requested = once(process, "message");
process.once("disconnect", () => process.exit(1));
const [{ build }, { astroConfig }] = await Promise.all([import("astro"), import("./astro-config.ts")]);
const [{ workspace, base }] = (await requested) as [RenderRequest];
try {
  await build(astroConfig(workspace, base));
  process.exit(0);
} catch (error) {
  console.error(error instanceof Error ? error.message : error);
  process.exit(1);
}
