import { existsSync, readdirSync } from "node:fs";
import { mkdir, mkdtemp, rename, rm, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { USER_CACHE } from "../catalog/paths.ts";
import { runProcess } from "./run-process.ts";

const PACKAGES = ["tokio", "futures", "serde", "serde-derive", "serde-json", "syn", "quote"].map(
  (name) => `librust-${name}-dev`,
);
const SYSTEM_CRATES = "/usr/share/cargo/registry";
const UNPACKED_CRATES = join(USER_CACHE, "debian-crates");

export function installedDebianCrates(): string | undefined {
  return [UNPACKED_CRATES, SYSTEM_CRATES].find(
    (folder) => existsSync(folder) && readdirSync(folder).some((name) => name.startsWith("tokio-")),
  );
}

/** Downloads Debian's crate packages into the user's cache. It needs no root, and installs nothing on the system. */
export async function unpackDebianCrates(): Promise<string | undefined> {
  await mkdir(USER_CACHE, { recursive: true });
  const work = await mkdtemp(join(USER_CACHE, "apt-"));
  try {
    await mkdir(join(work, "lists", "partial"), { recursive: true });
    await mkdir(join(work, "archives", "partial"), { recursive: true });
    await writeFile(join(work, "status"), "");
    const ownState = [
      `Dir::State::lists=${join(work, "lists")}`,
      `Dir::State::status=${join(work, "status")}`,
      `Dir::Cache=${work}`,
      "Debug::NoLocking=true",
    ].flatMap((setting) => ["-o", setting]);
    for (const step of [["update"], ["install", "--download-only", "--no-install-recommends", "--yes", ...PACKAGES]]) {
      if ((await runProcess("apt-get", [...ownState, ...step])).status !== 0) return undefined;
    }
    for (const archive of readdirSync(join(work, "archives")).filter((name) => name.startsWith("librust-"))) {
      await runProcess("dpkg-deb", ["--extract", join(work, "archives", archive), join(work, "root")]);
    }
    await rm(UNPACKED_CRATES, { recursive: true, force: true });
    await rename(join(work, "root", SYSTEM_CRATES), UNPACKED_CRATES);
    return UNPACKED_CRATES;
  } finally {
    await rm(work, { recursive: true, force: true });
  }
}
