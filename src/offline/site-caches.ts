import pLimit from "p-limit";
import { cacheName, IMMUTABLE_FOLDERS, MANIFEST_FILE, markerPath, type OfflineManifest } from "./protocol.ts";
import { BASE } from "./worker-scope.ts";

const PARALLEL_DOWNLOADS = 4;

export const isImmutable = (path: string): boolean =>
  IMMUTABLE_FOLDERS.some((folder) => path.startsWith(BASE + folder));

/** Oldest first. */
async function ourCaches(): Promise<string[]> {
  return (await caches.keys()).filter((name) => name.startsWith(cacheName(BASE, "")));
}

/** The newest build that is saved whole. Pages come from this one alone. */
export async function currentCacheName(): Promise<string | undefined> {
  for (const name of (await ourCaches()).reverse()) {
    if (await caches.match(BASE + markerPath(false), { cacheName: name })) return name;
  }
  return undefined;
}

async function download(path: string, version: string): Promise<Response> {
  const response = await fetch(path, { cache: isImmutable(path) ? "default" : "no-cache" });
  if (!response.ok) throw new Error(`${path} answered ${response.status}`);
  const body = await response.blob();
  if (/(\/|\.html)$/.test(path) && !(await body.text()).includes(version)) {
    throw new Error(`${path} is from another deployment`);
  }
  // A fresh response, since a browser will not navigate to one that was redirected.
  return new Response(body, { headers: { "content-type": response.headers.get("content-type") ?? "" } });
}

/** Saves the build that the server has now. It takes up where an interrupted save stopped. */
export async function saveSite(withEditor: boolean): Promise<void> {
  const manifest: OfflineManifest = await (await fetch(BASE + MANIFEST_FILE, { cache: "no-cache" })).json();
  const [name, previous] = [cacheName(BASE, manifest.version), await currentCacheName()];
  const cache = await caches.open(name);
  const paths = [...manifest.files, ...(withEditor ? manifest.editorFiles : [])].map((file) => BASE + file);
  await pLimit(PARALLEL_DOWNLOADS).map(paths, async (path) => {
    if (await cache.match(path)) return;
    const unchanged = isImmutable(path) ? await caches.match(path) : undefined;
    await cache.put(path, unchanged ?? (await download(path, manifest.version)));
  });
  for (const marker of new Set([false, withEditor])) await cache.put(BASE + markerPath(marker), new Response());
  if (name !== previous) await retireOthers(name, previous);
}

/** A page that is still open keeps the scripts and index of the build before, but that build serves no more pages. */
async function retireOthers(current: string, previous?: string): Promise<void> {
  for (const name of await ourCaches()) {
    if (name === current) continue;
    if (name !== previous) await caches.delete(name);
    else for (const marker of [false, true]) await (await caches.open(name)).delete(BASE + markerPath(marker));
  }
}
