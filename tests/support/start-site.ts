import { join, resolve } from "node:path";
import { ROOT, scratch, startServer } from "./cli.ts";

/**
 * Builds and serves the site that the browser tests share, with the `start` command itself.
 * `SOURCES` names documents to use in place of the samples. `SITE_URL` and `SITE_FOLDER` name a site that is already up.
 */
export default async function startSite() {
  if (process.env.SITE_URL) return;
  const work = scratch();
  const folder = join(work.path, "site");
  const sources = process.env.SOURCES ? ["--sources", resolve(ROOT, process.env.SOURCES)] : [];
  const server = await startServer(["start", "--out", folder, "--port", "0", ...sources], { cwd: work.path });
  Object.assign(process.env, { SITE_URL: server.url, SITE_FOLDER: folder });
  return async () => {
    await server.stop();
    work[Symbol.dispose]();
  };
}
