import { writeFile } from "node:fs/promises";
import { join } from "node:path";
import { InputError } from "../catalog/input-error.ts";
import type { ScriptRun } from "../catalog/results-schema.ts";
import { describeFailure, runProcess } from "./run-process.ts";
import { checkScript } from "./type-check.ts";

const SCRIPT_HOST = new URL("./script-host.mjs", import.meta.url).href;

/** Type-checks a script and runs it. An uncaught error is a result, since a pitfall may end in one. */
export async function runScript(cwd: string, file: string, source: string, limitSeconds: number): Promise<ScriptRun> {
  const { errors, javascript } = checkScript(file, source);
  if (errors) throw new InputError(file, `has a type error\n${errors}`);
  await writeFile(join(cwd, `${file}.mjs`), javascript);
  const env = { FORCE_COLOR: undefined, NO_COLOR: "1" };
  const ran = await runProcess(process.execPath, ["--import", SCRIPT_HOST, `${file}.mjs`], { cwd, env, limitSeconds });
  if (ran.status === 0) return { stdout: ran.stdout };
  if (ran.status === 1 && ran.stderr.startsWith("Uncaught ")) return { stdout: ran.stdout, uncaught: ran.stderr };
  throw new InputError(file, describeFailure(ran));
}
