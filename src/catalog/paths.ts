import { homedir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const PACKAGE_ROOT: string = fileURLToPath(new URL("../..", import.meta.url));
export const BUILT_IN_CONTENT: string = join(PACKAGE_ROOT, "content");

/** Outside the package, which may be installed read-only. */
export const USER_CACHE: string = join(process.env.XDG_CACHE_HOME || join(homedir(), ".cache"), "rust-ts-patterns");
