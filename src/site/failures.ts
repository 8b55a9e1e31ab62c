import { isErrorCode } from "../catalog/ids.ts";
import type { ErrorCode, Pattern } from "../catalog/model.ts";
import { type FailingProgram, failingPrograms } from "../catalog/pattern-folder.ts";
import { recordOf } from "../catalog/recorded-results.ts";
import type { RecordedFailure } from "../catalog/results-schema.ts";
import { site } from "./site.ts";

/** A program that is meant to fail, with what really happened to it. */
export interface Failure extends FailingProgram {
  pattern: Pattern;
  source: string;
  record: RecordedFailure;
  /** Where it is on its pattern's page. */
  anchor: string;
}

export function failuresOf(pattern: Pattern): Failure[] {
  return failingPrograms(pattern).flatMap((program) => {
    const [source, record] = [pattern.programs[program.file], recordOf(pattern.results, program)];
    const anchor = program.situation ? `situation-${program.situation}` : "problem";
    return source && record ? [{ ...program, pattern, source, record, anchor }] : [];
  });
}

export function allFailures(): Failure[] {
  return site().catalog.patterns.flatMap(failuresOf);
}

/** The codes that have a page. */
export function catalogErrors(): ErrorCode[] {
  const { errors, patterns } = site().catalog;
  return errors.filter(({ code }) => patterns.some((pattern) => pattern.errors.includes(code)));
}

export function failureLabel({ fails }: FailingProgram): string {
  if (isErrorCode(fails)) return fails;
  return { error: "error", panic: "panic", "wrong-output": "wrong result" }[fails] ?? "lint";
}
