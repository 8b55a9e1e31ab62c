import { runProcess } from "./run-process.ts";

export const EDITION = ["--edition", "2024"];

export interface Toolchain {
  /** As `rustc --version` prints it. */
  version: string;
  /** Undefined where Clippy is not installed. */
  clippyLints?: Set<string>;
  hasRustfmt: boolean;
}

export async function findToolchain(): Promise<Toolchain | undefined> {
  const [rustc, clippy, rustfmt] = await Promise.all([
    runProcess("rustc", ["--version"]),
    runProcess("clippy-driver", ["-W", "help"]),
    runProcess("rustfmt", ["--version"]),
  ]);
  if (rustc.status !== 0) return undefined;
  const lints = [...clippy.stdout.matchAll(/^\s*clippy::([\w-]+)\s+(?:allow|warn|deny)\s/gm)];
  return {
    version: rustc.stdout.trim(),
    clippyLints: lints.length > 0 ? new Set(lints.map(([, name = ""]) => name.replaceAll("-", "_"))) : undefined,
    hasRustfmt: rustfmt.status === 0,
  };
}

/** 95 for "rustc 1.95.0 (…)". */
export function minorVersion(version: string): number {
  return Number(/\b1\.(\d+)/.exec(version)?.[1]);
}
