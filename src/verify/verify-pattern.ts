import { mkdir, mkdtemp, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { InputError } from "../catalog/input-error.ts";
import { failingPrograms, hashPrograms, type PatternFolder, readPatternFolder } from "../catalog/pattern-folder.ts";
import { declarationMismatch, readResults } from "../catalog/recorded-results.ts";
import type { Results, ScriptRun } from "../catalog/results-schema.ts";
import { outputDifference, pitfallDifference, rustDifferences } from "./compare.ts";
import { buildDependencies, type RustWorkspace, runFailing, runSolution } from "./rust-programs.ts";
import { styleFaults } from "./rust-style.ts";
import { minorVersion, type Toolchain } from "./toolchain.ts";
import { TYPESCRIPT_VERSION } from "./type-check.ts";
import { runScript } from "./typescript-programs.ts";

export interface VerifyContext {
  /** Undefined where Rust is not installed: then only hashes and TypeScript are checked. */
  toolchain?: Toolchain;
  crates: () => Promise<string[]>;
  update: boolean;
  limitSeconds: number;
}

export interface Verdict {
  faults: string[];
  warnings: string[];
}

interface Scripts {
  stdout: string;
  pitfall?: ScriptRun;
}

async function runScripts({ programs }: PatternFolder, scratch: string, limitSeconds: number): Promise<Scripts> {
  const { stdout, uncaught } = await runScript(scratch, "equivalent.ts", programs["equivalent.ts"], limitSeconds);
  if (uncaught) throw new InputError("equivalent.ts", uncaught);
  if (!stdout) throw new InputError("equivalent.ts", "prints nothing, so there is nothing to compare");
  const pitfall = programs["pitfall.ts"];
  return { stdout, pitfall: pitfall ? await runScript(scratch, "pitfall.ts", pitfall, limitSeconds) : undefined };
}

async function runRust(pattern: PatternFolder, workspace: RustWorkspace, toolchain: Toolchain) {
  const results: Results = {
    format: 1,
    hash: hashPrograms(pattern.programs),
    rustc: toolchain.version,
    typescript: TYPESCRIPT_VERSION,
    stdout: await runSolution(workspace),
    problem: undefined,
    situations: {},
  };
  const faults: string[] = [];
  for (const program of failingPrograms(pattern)) {
    const record = await runFailing(workspace, program);
    const mismatch = declarationMismatch(program, record, results.stdout);
    if (mismatch) faults.push(`${mismatch}\n${record.stderr}`.trimEnd());
    if (program.situation === undefined) results.problem = record;
    else results.situations[program.situation] = record;
  }
  return { results, faults };
}

async function verifyIn(scratch: string, pattern: PatternFolder, context: VerifyContext): Promise<Verdict> {
  const { toolchain, limitSeconds } = context;
  const recorded = context.update ? undefined : readResults(pattern);
  const scripts = await runScripts(pattern, scratch, limitSeconds);
  const faults = recorded ? pitfallDifference(scripts.pitfall, recorded.pitfall) : [];
  if (!toolchain) {
    faults.push(...outputDifference("equivalent.ts", scripts.stdout, "results.json", recorded?.stdout ?? ""));
    return { faults, warnings: [] };
  }

  const linkArguments = await buildDependencies(scratch, pattern.programs, context.crates);
  const workspace = { folder: scratch, linkArguments, limitSeconds };
  const rust = await runRust(pattern, workspace, toolchain);
  faults.push(...rust.faults, ...outputDifference("solution.rs", rust.results.stdout, "equivalent.ts", scripts.stdout));
  if (recorded) faults.push(...rustDifferences(pattern, rust.results, recorded));

  // Each release brings new lints, which must not fail an entry that was clean when it was recorded.
  const style = await styleFaults(pattern, workspace, toolchain);
  if (recorded && minorVersion(recorded.rustc) !== minorVersion(toolchain.version)) return { faults, warnings: style };
  faults.push(...style);

  if (context.update && faults.length === 0) {
    const results: Results = { ...rust.results, pitfall: scripts.pitfall };
    await writeFile(join(pattern.folder, "results.json"), `${JSON.stringify(results, null, 2)}\n`);
  }
  return { faults, warnings: [] };
}

/** Checks one pattern's folder, working on a scratch copy of its programs. */
export async function verifyPattern(folder: string, context: VerifyContext): Promise<Verdict> {
  const scratch = await mkdtemp(join(tmpdir(), "rust-ts-patterns-verify-"));
  try {
    const pattern = readPatternFolder(folder);
    for (const [file, source] of Object.entries(pattern.programs)) {
      await mkdir(dirname(join(scratch, file)), { recursive: true });
      await writeFile(join(scratch, file), source);
    }
    return await verifyIn(scratch, pattern, context);
  } catch (error) {
    if (error instanceof InputError) return { faults: [error.message], warnings: [] };
    throw error;
  } finally {
    await rm(scratch, { recursive: true, force: true });
  }
}
