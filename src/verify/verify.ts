import { availableParallelism } from "node:os";
import { relative } from "node:path";
import pLimit from "p-limit";
import { contentRoots, editableRoot, listLayered } from "../catalog/content-roots.ts";
import { InputError } from "../catalog/input-error.ts";
import { buildCrates } from "./crates.ts";
import { findToolchain, type Toolchain } from "./toolchain.ts";
import { type VerifyContext, verifyPattern } from "./verify-pattern.ts";

export interface VerifyOptions {
  content?: string;
  update?: boolean;
  requireRust?: boolean;
  timeLimit: number;
}

/** With `--content` and no ids, only that folder's patterns: the built-in ones are not the caller's to record. */
function selectFolders(ids: string[], { content, update }: VerifyOptions): string[] {
  const roots = contentRoots(content);
  const layers = update ? [editableRoot(content)] : roots;
  const folders = listLayered(ids.length > 0 ? layers : layers.slice(-1), "patterns");
  if (folders.size === 0) throw new InputError(content ?? "content", "there is no pattern in its patterns/ folder");
  if (ids.length === 0) return [...folders.values()];
  return [...new Set(ids)].map((id) => {
    const folder = folders.get(id);
    if (!folder) throw new InputError(id, `there is no pattern with this id in ${layers.join(" or ")}`);
    return folder;
  });
}

function describeCoverage(toolchain?: Toolchain): string {
  if (!toolchain) return "Rust was NOT checked: no toolchain was found. Hashes and TypeScript were checked.";
  const missing = [toolchain.hasRustfmt ? [] : "rustfmt", toolchain.clippyLints ? [] : "Clippy"].flat();
  return `Checked with ${toolchain.version}${missing.length > 0 ? `, without ${missing.join(" or ")}` : ""}.`;
}

/** Returns whether every pattern passed. */
export async function verify(ids: string[], options: VerifyOptions): Promise<boolean> {
  const folders = selectFolders(ids, options);
  const toolchain = await findToolchain();
  if (!toolchain && (options.update || options.requireRust)) {
    throw new InputError("rustc", `not found, and ${options.update ? "--update" : "--require-rust"} needs it`);
  }
  let crates: Promise<string[]> | undefined;
  const context: VerifyContext = {
    toolchain,
    update: Boolean(options.update),
    limitSeconds: options.timeLimit,
    crates: () => {
      crates ??= toolchain ? buildCrates(toolchain) : Promise.resolve([]);
      return crates;
    },
  };

  const passes = await pLimit(availableParallelism()).map(folders, async (folder) => {
    const { faults, warnings } = await verifyPattern(folder, context);
    const name = relative(process.cwd(), folder);
    for (const warning of warnings) console.error(`warning ${name}: ${warning}\n`);
    for (const fault of faults) console.error(`FAILED ${name}: ${fault}\n`);
    return faults.length === 0;
  });
  const passed = passes.filter(Boolean).length;
  console.log(describeCoverage(toolchain));
  console.log(`verify: ${passed} passed, ${passes.length - passed} failed`);
  return passed === passes.length;
}
