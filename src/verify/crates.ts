import { createHash } from "node:crypto";
import { mkdir, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { InputError } from "../catalog/input-error.ts";
import { USER_CACHE } from "../catalog/paths.ts";
import { installedDebianCrates, unpackDebianCrates } from "./debian-crates.ts";
import { describeFailure, runProcess } from "./run-process.ts";
import type { Toolchain } from "./toolchain.ts";

/** The crates that an example may use. The ranges also admit Debian 12's versions. */
const CRATES: Record<string, string> = {
  futures: '"0.3"',
  "proc-macro2": '"1"',
  quote: '"1"',
  serde: '{ version = "1", features = ["derive"] }',
  serde_json: '"1"',
  syn: '{ version = ">=1, <3", features = ["full"] }',
  tokio: '{ version = "1", features = ["macros", "rt-multi-thread", "sync", "time"] }',
};

const MANIFEST = `[package]
name = "example-crates"
version = "0.0.0"
edition = "2024"

[lib]
path = "lib.rs"

[workspace]

[profile.dev]
debug = false

[dependencies]
${Object.entries(CRATES)
  .map(([name, requirement]) => `${name} = ${requirement}`)
  .join("\n")}
`;

const LIBRARY_NAMES = Object.keys(CRATES).map((name) => name.replaceAll("-", "_"));

export function usesCrates(source: string): boolean {
  return new RegExp(`\\b(?:${LIBRARY_NAMES.join("|")})::`).test(source);
}

interface CargoMessage {
  target?: { name: string };
  filenames?: string[];
}

function linkArguments(folder: string, cargoOutput: string): string[] {
  const externs = cargoOutput
    .split("\n")
    .filter((line) => line.startsWith("{"))
    .flatMap((line) => {
      const { target, filenames }: CargoMessage = JSON.parse(line);
      const name = target?.name.replaceAll("-", "_") ?? "";
      const library = filenames?.find((file) => file.endsWith(".rlib"));
      return library && LIBRARY_NAMES.includes(name) ? [[name, library] as const] : [];
    });
  return [
    ...["-L", `dependency=${join(folder, "target", "debug", "deps")}`],
    ...[...new Map(externs)].flatMap(([name, library]) => ["--extern", `${name}=${library}`]),
  ];
}

/** @param vendored a folder of crates to use in place of the registry */
async function buildFrom(toolchain: Toolchain, vendored?: string): Promise<string[] | Error> {
  const key = createHash("sha256").update([toolchain.version, MANIFEST, vendored].join("\n")).digest("hex");
  const folder = join(USER_CACHE, `crates-${key.slice(0, 12)}`);
  await mkdir(folder, { recursive: true });
  for (const [file, text] of Object.entries({ "Cargo.toml": MANIFEST, "lib.rs": "" })) {
    // Another run may be building here, so a file that exists is left alone.
    await writeFile(join(folder, file), text, { flag: "wx" }).catch(() => {});
  }
  const source = vendored
    ? [
        "--offline",
        '--config=source.crates-io.replace-with="debian"',
        `--config=source.debian.directory=${JSON.stringify(vendored)}`,
      ]
    : ["--config=net.retry=1"];
  const built = await runProcess("cargo", ["build", "--message-format=json", "--target-dir=target", ...source], {
    cwd: folder,
  });
  return built.status === 0 ? linkArguments(folder, built.stdout) : new Error(`cargo ${describeFailure(built)}`);
}

/**
 * Builds the crates once, so that each example takes one plain `rustc` call, and returns that call's arguments.
 * It tries Debian's crates where they are at hand, then the registry, then a download of Debian's.
 */
export async function buildCrates(toolchain: Toolchain): Promise<string[]> {
  const atHand = installedDebianCrates();
  const local = atHand && (await buildFrom(toolchain, atHand));
  if (Array.isArray(local)) return local;

  const fromRegistry = await buildFrom(toolchain);
  if (Array.isArray(fromRegistry)) return fromRegistry;

  const unpacked = await unpackDebianCrates();
  const downloaded = unpacked && (await buildFrom(toolchain, unpacked));
  if (Array.isArray(downloaded)) return downloaded;
  throw new InputError(
    "the examples' crates",
    `neither the crate registry nor Debian's packages could supply them.\n${fromRegistry.message}`,
  );
}
