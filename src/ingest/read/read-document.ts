import { existsSync, readFileSync, statSync } from "node:fs";
import { extname } from "node:path";
import type { Credit, ParsedDocument } from "../document.ts";
import { decode } from "./decode.ts";
import type { SourceFile } from "./find-files.ts";
import { MAX_BYTES, Refusal, unreadable } from "./refusal.ts";
import { parseSidecar, SIDECAR_SUFFIX } from "./sidecar.ts";

type Format = () => Promise<{ parse(text: string): ParsedDocument }>;

const plainText: Format = () => import("../formats/plain-text.ts");
const markdown: Format = () => import("../formats/markdown.ts");
const html: Format = () => import("../formats/html.ts");

/** Each format loads its parser only when a file needs it. */
const FORMATS: Record<string, Format> = {
  ".txt": plainText,
  ".text": plainText,
  ".md": markdown,
  ".markdown": markdown,
  ".html": html,
  ".htm": html,
  ".json": () => import("../formats/json.ts"),
};

function readBytes(path: string): Uint8Array {
  try {
    const stats = statSync(path);
    if (!stats.isFile()) throw new Refusal("skipped", "not a regular file");
    if (stats.size > MAX_BYTES) throw new Refusal("failed", `larger than ${MAX_BYTES / 2 ** 20} MB`);
    return readFileSync(path);
  } catch (error) {
    throw error instanceof Refusal ? error : unreadable(error);
  }
}

function readSidecar({ path, name }: SourceFile): Credit {
  if (!existsSync(path + SIDECAR_SUFFIX)) return {};
  try {
    return parseSidecar(decode(readBytes(path + SIDECAR_SUFFIX)));
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    throw new Refusal("failed", `its sidecar ${name}${SIDECAR_SUFFIX}: ${error.message}`);
  }
}

export interface SourceDocument extends ParsedDocument {
  text: string;
  sidecar: Credit;
}

/** @throws Refusal */
export async function readDocument(file: SourceFile): Promise<SourceDocument> {
  if (file.refusal) throw file.refusal;
  const format = FORMATS[extname(file.name).toLowerCase()];
  if (!format) throw new Refusal("skipped", `not a document type (${Object.keys(FORMATS).join(" ")})`);
  const text = decode(readBytes(file.path));
  const parsed = (await format()).parse(text);
  if (parsed.spans.length === 0) throw new Refusal("skipped", "it holds no text but site furniture");
  return { ...parsed, text, sidecar: readSidecar(file) };
}
