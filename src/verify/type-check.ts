import ts from "typescript";
import { EXAMPLE_COMPILER_OPTIONS } from "../runner/compiler-options.ts";

export const TYPESCRIPT_VERSION: string = ts.version;

const { options } = ts.convertCompilerOptionsFromJson(EXAMPLE_COMPILER_OPTIONS, ".");
const diskHost = ts.createCompilerHost(options);
/** Parsing the standard library is most of the cost, so all examples share one copy. */
const libraryFiles = new Map<string, ts.SourceFile | undefined>();

export interface CheckedScript {
  /** As `tsc` prints them. Empty when the script is well typed. */
  errors: string;
  javascript: string;
}

export function checkScript(file: string, source: string): CheckedScript {
  let javascript = "";
  const host: ts.CompilerHost = {
    ...diskHost,
    getSourceFile(name, version) {
      if (name === file) return ts.createSourceFile(name, source, version);
      if (!libraryFiles.has(name)) libraryFiles.set(name, diskHost.getSourceFile(name, version));
      return libraryFiles.get(name);
    },
    writeFile(_name, text) {
      javascript = text;
    },
  };
  const program = ts.createProgram([file], { ...options, noResolve: true }, host);
  const script = program.getSourceFile(file);
  const diagnostics = [...program.getSyntacticDiagnostics(script), ...program.getSemanticDiagnostics(script)];
  program.emit(script);
  return { errors: ts.formatDiagnostics(diagnostics, host).trimEnd(), javascript };
}
