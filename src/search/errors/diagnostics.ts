export interface Place {
  file: string;
  line: number;
  column: number;
}

export interface Diagnostic {
  level: "error" | "warning" | "panic";
  code?: string;
  message: string;
  place?: Place;
  /** The lines under the message: quoted code, labels and notes. */
  lines: string[];
}

/** Colour and link codes, also where a paste or a log has lost or spelt out the escape character. */
const ESCAPES = new RegExp(
  String.raw`ESC\]8;[^\x07ESC]*(?:\x07|ESC\\)|ESC\[[\d;?]*[A-Za-z]|(?:\\(?:x1b|u001b|033|e)|\^\[|[␛�])?\[\d{1,3}(?:;\d{1,3})*m`.replaceAll(
    "ESC",
    "\\x1b",
  ),
  "g",
);
/** What CI services and `docker build` put before each line. */
const LOG_PREFIX = /^(?:\d{4}-\d\d-\d\dT[\d:.]+Z |#\d+ \d+\.\d+ )/gm;

const HEADER = /^(?:(\S+):(\d+):(\d+): )?(error|warning)(?:\[(E\d{4})\])?: (.*)/i;
const PANIC = /^thread '.*?'(?: \(\d+\))? panicked at (?:'(.*)', )?(?:(\S+?):(\d+):(\d+):?)?\s*(.*)/;
const CARGO_STATUS =
  /^\s*(?:Compiling|Checking|Finished|Running|Building|For more information|Some errors have|stack backtrace:)/;
const SUMMARY =
  /^(?:aborting due to|could not compile|build failed|test failed|process didn't exit|\d+ warnings? emitted|`.*` \(.*\) generated \d+)/;
const LINE_START =
  /(?=error\[E\d{4}\]: |(?<!\d: |\w)(?:error|warning): |thread '[^']*'(?: \(\d+\))? panicked|--> |= (?:note|help): |(?<!= )(?:note|help): |For more information)|(?<=\s)(?=\d+ {1,4}[|+~] )|(?<=(?<!\d {0,4}) )(?=\|(?: +[|^_-]| {2}))/g;

const withoutEscapes = (text: string): string => text.replace(ESCAPES, "");

/** A one-line field turns a paste's line breaks into spaces. The compiler's layout shows where they were. */
function linesOf(output: string): string[] {
  const text = withoutEscapes(output).replace(LOG_PREFIX, "").trim();
  return text.includes("\n") ? text.split(/\r?\n/) : text.split(LINE_START);
}

const placeOf = (file?: string, line?: string, column?: string): Place | undefined =>
  file ? { file, line: Number(line), column: Number(column) } : undefined;

function startOf(line: string): Diagnostic | undefined {
  const panic = PANIC.exec(line);
  if (panic)
    return { level: "panic", message: panic[1] ?? panic[5] ?? "", place: placeOf(...panic.slice(2, 5)), lines: [] };
  const header = HEADER.exec(line);
  if (!header) return undefined;
  const level = header[4]?.toLowerCase() === "error" ? "error" : "warning";
  return { level, code: header[5], message: header[6] ?? "", place: placeOf(...header.slice(1, 4)), lines: [] };
}

/** Each error, warning and panic in the output of rustc, cargo or a program. */
export function parseDiagnostics(output: string): Diagnostic[] {
  const found: Diagnostic[] = [];
  let current: Diagnostic | undefined;
  for (const line of linesOf(output).map((each) => each.trim())) {
    const started = startOf(line);
    const arrow = /^--> (.+):(\d+):(\d+)/.exec(line);
    if (started) found.push(started);
    if (started || CARGO_STATUS.test(line)) current = started;
    else if (current && arrow) current.place ??= placeOf(...arrow.slice(1));
    else if (current && !current.message) current.message = line;
    else if (line) current?.lines.push(line);
  }
  return found.filter(({ message }) => !SUMMARY.test(message));
}

/** The diagnostics in a query, or none where it is ordinary words. A paste may have lost its first word or line. */
export function pastedDiagnostics(query: string): Diagnostic[] {
  const whole = parseDiagnostics(query);
  const isTerse = whole.every(
    ({ code, place, level, message }) => !code && !place && level !== "panic" && !message.includes("`"),
  );
  if (!isTerse) return whole;
  const code = /\bE\d{4}\b/.exec(query)?.[0];
  const looksPasted =
    /--> \S+:\d|\| +[\^-]{2}|= (?:note|help): /.test(query) ||
    (/`.+`/.test(query) &&
      (code ||
        /^\W*(?:cannot|called|expected|the trait|use of|borrow of|no method)\b|` (?:cannot be|does not live|is not|doesn't)/.test(
          query,
        )));
  if (!looksPasted) return [];
  return whole.length > 0
    ? whole
    : parseDiagnostics(`error${code ? `[${code}]` : ""}: ${query.replace(/^\W*E\d{4}[\]:\s]*/, "")}`);
}
