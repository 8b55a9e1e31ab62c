import type { Diagnostic } from "./diagnostics.ts";

/** How much each kind of feature counts. A feature's first character is its kind. */
export const FEATURE_WEIGHTS: Record<string, number> = {
  E: 2, // The error's code.
  M: 1.5, // Its message, without the quoted names.
  m: 0.45, // Two neighbouring words of that.
  L: 1, // A label or a note, likewise.
  l: 0.35,
  Q: 1, // A piece of what the message quotes.
  q: 0.7, // A piece of what a label or a note quotes.
  c: 0.95, // A piece of the program.
};

const CODE_LINE = /^\d+\s*[|+~-](.*)/;
const NOISE =
  /^:::|^-->|RUST_BACKTRACE|this error originates in|in this macro invocation|full (?:type )?name|--verbose|^\d+: |^at \S+$/;

export const namesIn = (code: string): string[] => code.match(/[A-Za-z_]\w*/g) ?? [];

const neighbours = (pieces: string[]): string[] => pieces.slice(1).map((piece, at) => `${pieces[at]} ${piece}`);

/** The reader's own names become `x`, `X` or `XX`, so that only the shape of their code is left. */
function codePieces(code: string, names: Set<string>): string[] {
  const bare = code.replace(/"[^"]*"|\/\/.*|@[^}]*|\b(?:std|core|alloc)::(?:[a-z_]+::)*(?=[A-Z])/g, "");
  const pieces = (bare.match(/'static|'\w+|[A-Za-z_]\w*|::|->|=>|[+-]=|\|\||[&*.<[(|?=!]/g) ?? []).map((piece) => {
    if (piece.startsWith("'")) return piece === "'static" ? piece : "'a";
    if (!/^\w/.test(piece) || names.has(piece)) return piece;
    return /^[A-Z][A-Z_\d]+$/.test(piece) ? "XX" : /^[A-Z]/.test(piece) ? "X" : "x";
  });
  return [...pieces, ...neighbours(pieces)];
}

function sentenceFeatures(sentence: string, [whole, pair, quote]: string, names: Set<string>): string[] {
  const words =
    sentence
      .replace(/`[^`]*`/g, " _ ")
      .toLowerCase()
      .match(/[a-z_']+/g) ?? [];
  const quoted = [...sentence.matchAll(/`([^`]*)`/g)].flatMap(([, code = ""]) => codePieces(code, names));
  if (words.length === 0) return [];
  return [
    whole + words.join(" "),
    ...neighbours(words).map((each) => pair + each),
    ...quoted.map((each) => quote + each),
  ];
}

export const messageFeature = (message: string): string => sentenceFeatures(message, "MmQ", new Set())[0] ?? "";

/** What a diagnostic would have in common with the same mistake in another program. */
export function featuresOf({ code, message, lines }: Diagnostic, names: Set<string>): Set<string> {
  const below = lines
    .filter((line) => !NOISE.test(line))
    .flatMap((line) => {
      const program = CODE_LINE.exec(line)?.[1];
      if (program !== undefined) return codePieces(program.replace(/^ [|/] /, ""), names).map((piece) => `c${piece}`);
      return sentenceFeatures(line.replace(/^[\s|^_+~=/.-]*(?:(?:note|help): )?/, ""), "Llq", names);
    });
  return new Set([...(code ? [code] : []), ...sentenceFeatures(message, "MmQ", names), ...below]);
}
