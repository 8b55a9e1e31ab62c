// `npm run links`: adds today's URLs and anchors to the published list. It never removes one.
import { existsSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { mustRun, scratch } from "./cli.ts";
import { PUBLISHED_LINKS, readPublishedLinks, readSite } from "./site-links.ts";

using work = scratch();
mustRun(["build"], { cwd: work.path });
const before = existsSync(PUBLISHED_LINKS) ? readPublishedLinks() : [];
const after = [...new Set([...before, ...readSite(join(work.path, "dist")).linkable()])].sort();
writeFileSync(PUBLISHED_LINKS, `${after.join("\n")}\n`);
console.log(`${after.length - before.length} links added, ${after.length} in all`);
