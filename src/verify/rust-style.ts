import type { PatternFolder } from "../catalog/pattern-folder.ts";
import { runProcess } from "./run-process.ts";
import type { RustWorkspace } from "./rust-programs.ts";
import { EDITION, type Toolchain } from "./toolchain.ts";

const CLIPPY_FLAGS = ["--emit=metadata", "-Dwarnings", "-Dclippy::undocumented_unsafe_blocks"];
const MACRO_CRATE_FLAGS = ["--crate-type=proc-macro", "--extern=proc_macro"];

/** What rustfmt and Clippy hold against a pattern's working programs, and the lints that it names wrongly. */
export async function styleFaults(
  pattern: PatternFolder,
  { folder: cwd, linkArguments }: RustWorkspace,
  { hasRustfmt, clippyLints }: Toolchain,
): Promise<string[]> {
  const faults: string[] = [];
  const present = (files: string[]): string[] => files.filter((file) => file in pattern.programs);
  if (hasRustfmt) {
    const files = present(["solution.rs", "problem.rs", "macros.rs"]);
    const { stdout } = await runProcess("rustfmt", [...EDITION, "--check", "--color=never", ...files], { cwd });
    if (stdout) faults.push(`rustfmt would change this:\n${stdout.replaceAll(cwd, pattern.folder)}`);
  }
  if (clippyLints) {
    for (const file of present(["solution.rs", "macros.rs"])) {
      const flags = [...EDITION, ...CLIPPY_FLAGS, ...(file === "macros.rs" ? MACRO_CRATE_FLAGS : [])];
      const { status, stderr } = await runProcess("clippy-driver", [...flags, ...linkArguments, file], { cwd });
      if (status !== 0) faults.push(`${file} is not clean under Clippy:\n${stderr}`);
    }
    const unknown = pattern.clippy.filter((lint) => !clippyLints.has(lint));
    faults.push(...unknown.map((lint) => `index.mdx names "${lint}", which is not a Clippy lint`));
  }
  return faults;
}
