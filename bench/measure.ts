import { spawn } from "node:child_process";
import { once } from "node:events";
import { readdirSync, readFileSync } from "node:fs";

const SAMPLE_MS = 100;

export interface Measurement {
  seconds: number;
  /** The most that the process and all its children held at one time. */
  megabytes: number;
  output: string;
}

function treeKilobytes(pid: number | string): number {
  try {
    const own = Number(/VmRSS:\s*(\d+)/.exec(readFileSync(`/proc/${pid}/status`, "utf8"))?.[1] ?? 0);
    return readdirSync(`/proc/${pid}/task`)
      .flatMap((task) => readFileSync(`/proc/${pid}/task/${task}/children`, "utf8").split(" ").filter(Boolean))
      .reduce((sum, child) => sum + treeKilobytes(child), own);
  } catch {
    // It ended between two reads.
    return 0;
  }
}

/** Runs a Node script to its end. Memory is read from Linux's /proc, and is NaN elsewhere. */
export async function measure(args: string[], cwd: string): Promise<Measurement> {
  const start = performance.now();
  const child = spawn(process.execPath, args, { cwd, env: { ...process.env, ASTRO_TELEMETRY_DISABLED: "1" } });
  let [output, peak] = ["", 0];
  for (const stream of [child.stdout, child.stderr]) {
    stream.on("data", (chunk) => {
      output += chunk;
    });
  }
  const sampler = setInterval(() => {
    peak = Math.max(peak, treeKilobytes(child.pid ?? 0));
  }, SAMPLE_MS);
  const [status] = await once(child, "close");
  clearInterval(sampler);
  if (status !== 0) throw new Error(`${args.join(" ")} failed:\n${output.slice(-4000)}`);
  return { seconds: (performance.now() - start) / 1000, megabytes: peak / 1024 || Number.NaN, output };
}
