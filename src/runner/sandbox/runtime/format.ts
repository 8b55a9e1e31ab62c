import type { format as nodeFormat } from "node:util";

declare const require: (name: string) => { format: typeof nodeFormat };

let inspector: typeof nodeFormat | undefined;

function loadInspector(): typeof nodeFormat {
  // Only the engine can see inside these. The library would call every promise pending and every iterator empty.
  for (const prototype of [
    Promise.prototype,
    ...[new Map(), new Set()].map((each) => Object.getPrototypeOf(each.keys())),
  ]) {
    Object.defineProperty(prototype, Symbol.for("nodejs.util.inspect.custom"), {
      value: () => `${prototype[Symbol.toStringTag]} { … }`,
    });
  }
  return require("node-inspect-extracted").format;
}

/** As Node's console prints them. The library is slow to start, and most programs print only strings. */
export function format(...values: unknown[]): string {
  if (values.length === 1 && typeof values[0] === "string") return values[0];
  inspector ??= loadInspector();
  return inspector(...values);
}
