import { readdir } from "node:fs/promises";
import { join } from "node:path";
import { InputError } from "../catalog/input-error.ts";
import type { FailingProgram, Programs } from "../catalog/pattern-folder.ts";
import type { RecordedFailure } from "../catalog/results-schema.ts";
import { usesCrates } from "./crates.ts";
import { describeFailure, type ProcessResult, runProcess } from "./run-process.ts";
import { compileErrorRecord, panicRecord, renderDiagnostics } from "./rustc-output.ts";
import { EDITION } from "./toolchain.ts";

const PANIC_STATUS = 101;
const EXECUTABLE = "program.exe";

/** A scratch folder that holds one pattern's programs, and the arguments that link them. */
export interface RustWorkspace {
  folder: string;
  linkArguments: string[];
  limitSeconds: number;
}

async function mustSucceed(file: string, step: Promise<ProcessResult>): Promise<ProcessResult> {
  const result = await step;
  if (result.status !== 0) throw new InputError(file, describeFailure(result));
  return result;
}

/** Builds what the programs link to: crates, `macros.rs` as a proc-macro crate, and `native.c`. */
export async function buildDependencies(
  cwd: string,
  programs: Programs,
  crates: () => Promise<string[]>,
): Promise<string[]> {
  const linkArguments = Object.values(programs).some(usesCrates) ? [...(await crates())] : [];
  if (programs["macros.rs"]) {
    const asMacroCrate = ["--crate-type=proc-macro", "--extern=proc_macro", "macros.rs"];
    await mustSucceed("macros.rs", runProcess("rustc", [...EDITION, ...asMacroCrate, ...linkArguments], { cwd }));
    const library = (await readdir(cwd)).find((name) => /macros\.(so|dylib|dll)$/.test(name));
    linkArguments.push(`--extern=macros=${library}`);
  }
  if (programs["native.c"]) {
    const flags = ["-std=c11", "-Wall", "-Werror", "-fPIC", "-c", "native.c"];
    await mustSucceed("native.c", runProcess("cc", flags, { cwd }));
    await mustSucceed("native.c", runProcess("ar", ["rcs", "libnative.a", "native.o"], { cwd }));
    linkArguments.push("-Lnative=.", "-lstatic:+whole-archive=native");
  }
  return linkArguments;
}

function compile({ folder, linkArguments }: RustWorkspace, file: string): Promise<ProcessResult> {
  const flags = ["--error-format=json", "--crate-name=example", "-o", EXECUTABLE];
  return runProcess("rustc", [...EDITION, ...flags, ...linkArguments, file], { cwd: folder });
}

function execute({ folder, limitSeconds }: RustWorkspace): Promise<ProcessResult> {
  return runProcess(join(folder, EXECUTABLE), [], { cwd: folder, limitSeconds, env: { RUST_BACKTRACE: undefined } });
}

export async function runSolution(workspace: RustWorkspace): Promise<string> {
  const compiled = await compile(workspace, "solution.rs");
  if (compiled.status !== 0)
    throw new InputError("solution.rs", `does not compile\n${renderDiagnostics(compiled.stderr)}`);
  return (await mustSucceed("solution.rs", execute(workspace))).stdout;
}

export async function runFailing(workspace: RustWorkspace, { file }: FailingProgram): Promise<RecordedFailure> {
  const compiled = await compile(workspace, file);
  if (compiled.status !== 0) {
    const record = compileErrorRecord(file, compiled.stderr);
    if (record.codes.length > 0) return record;
    throw new InputError(file, `did not build, for a reason outside its source\n${renderDiagnostics(compiled.stderr)}`);
  }
  const ran = await execute(workspace);
  if (ran.status === PANIC_STATUS) return panicRecord(file, ran.stdout, ran.stderr);
  if (ran.status !== 0) throw new InputError(file, describeFailure(ran));
  return { outcome: "runs", codes: [], lines: [], stdout: ran.stdout, stderr: "" };
}
