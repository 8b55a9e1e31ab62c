import { statSync } from "node:fs";
import { EDITOR_FOLDER, type OfflineManifest, WORKER_FILE } from "../offline/protocol.ts";

/** For crawlers and hosts, not for the site's own pages. */
const NOT_NEEDED_OFFLINE = /\.(png|md|txt|xml)$|^[_.]/;

export function offlineManifest(site: Map<string, string>, version: string): OfflineManifest {
  const needed = [...site].filter(([path]) => path !== WORKER_FILE && !NOT_NEEDED_OFFLINE.test(path));
  const forAll = needed.filter(([path]) => !path.startsWith(EDITOR_FOLDER));
  return {
    version,
    bytes: forAll.reduce((sum, [, file]) => sum + statSync(file).size, 0),
    files: forAll.map(([path]) => path.replace(/(^|\/)index\.html$/, "$1")),
    editorFiles: needed.map(([path]) => path).filter((path) => path.startsWith(EDITOR_FOLDER)),
  };
}
