import { rmSync, watch } from "node:fs";
import { join, resolve } from "node:path";
import { dev as startAstro } from "astro";
import { astroConfig } from "../build/astro-config.ts";
import { type SiteOptions, settingsOf, sourcesOf } from "../build/options.ts";
import { prepareSite } from "../build/prepare-site.ts";
import { astroEnvironment } from "../build/render-pages.ts";
import { createWorkspace, stageProse } from "../build/workspace.ts";
import { contentRoots } from "../catalog/content-roots.ts";
import { messageOf } from "../catalog/input-error.ts";
import { loadContent } from "../catalog/load-content.ts";
import { PACKAGE_ROOT } from "../catalog/paths.ts";
import { LOCAL_HOST } from "../catalog/urls.ts";
import { writeSearchIndex } from "../search/indexing/write-search-index.ts";
import { portTakenError } from "./serve.ts";

/** An editor's save is often several writes. */
const SETTLE_MS = 100;

/** Runs `action` after each burst of changes, never twice at once. */
function onChange(folders: string[], action: () => Promise<void>): void {
  let timer: NodeJS.Timeout | undefined;
  let running = Promise.resolve();
  const schedule = (): void => {
    clearTimeout(timer);
    timer = setTimeout(() => {
      running = running.then(action);
    }, SETTLE_MS);
  };
  for (const folder of folders) watch(folder, { recursive: true }, schedule);
}

/** Astro's dev server over the same data, scripts and search index as a build. Returns its URL. */
export async function dev(options: SiteOptions, port: number): Promise<string> {
  const roots = contentRoots(options.content);
  const workspace = createWorkspace();
  const { base } = settingsOf(options);
  const refresh = async (): Promise<void> => {
    const content = loadContent(roots);
    const { data } = await prepareSite(workspace, roots, content, options);
    stageProse(workspace, content);
    rmSync(join(workspace.generated, "pagefind"), { recursive: true, force: true });
    await writeSearchIndex(workspace.generated, data, roots);
  };
  await refresh();

  Object.assign(process.env, astroEnvironment(workspace));
  const config = astroConfig(workspace, base);
  let showRefreshed = (): void => {};
  const server = await startAstro({
    ...config,
    server: { host: LOCAL_HOST, port },
    vite: { ...config.vite, server: { strictPort: true } },
    integrations: [
      ...(config.integrations ?? []),
      {
        name: "reload-on-refresh",
        hooks: {
          "astro:server:setup": ({ server: vite }) => {
            showRefreshed = () => {
              for (const environment of Object.values(vite.environments))
                environment.hot.send("astro:content-changed", {});
              vite.ws.send({ type: "full-reload" });
            };
          },
        },
      },
    ],
  }).catch((error: unknown) => {
    throw /already in use/.test(messageOf(error)) ? portTakenError(port) : error;
  });

  onChange([...roots, resolve(sourcesOf(options).folder), join(PACKAGE_ROOT, "src")], () =>
    refresh().then(showRefreshed, (error: unknown) => console.error(`error: ${messageOf(error)}`)),
  );
  return `http://${LOCAL_HOST}:${server.address.port}${base}`;
}
