import type { Root } from "mdast";
import { parseYaml } from "../../catalog/read-data.ts";
import type { ParsedDocument, Piece } from "../document.ts";
import { creditFrom } from "../read/sidecar.ts";
import { splitThreads } from "../split/split-threads.ts";
import { markdownTree } from "./markdown-tree.ts";
import { markFurniture, piecesOfTree, titlePiece } from "./pieces-of-tree.ts";
import { parse as parsePlainText } from "./plain-text.ts";

/** Undefined where the text between the two rules is not a YAML mapping, and so is part of the document. */
function frontMatterOf({ children: [first] }: Root): Record<string, unknown> | undefined {
  if (first?.type !== "yaml") return undefined;
  try {
    const data: unknown = parseYaml(first.value);
    return data?.constructor === Object ? (data as Record<string, unknown>) : undefined;
  } catch {
    return undefined;
  }
}

/** A scrape that was only given this extension has code in its paragraphs, and none in fences. */
function hasUnfencedCode(text: string): boolean {
  return !/^ {0,3}(```|~~~|#{1,6} )/m.test(text) && (text.match(/^[^\s].{0,200}[{;]$|^\}$/gm)?.length ?? 0) >= 4;
}

export function parse(text: string): ParsedDocument {
  const tree = hasUnfencedCode(text) ? undefined : markdownTree(text);
  if (!tree) return parsePlainText(text);
  const meta = frontMatterOf(tree.root);
  const credit = creditFrom({
    url: meta?.url ?? meta?.source,
    author: meta?.author,
    license: meta?.license ?? meta?.licence,
  });
  const blocks = meta ? tree.root.children.slice(1) : tree.root.children;
  const body = markFurniture(piecesOfTree(blocks, { base: credit.url, definitions: tree.definitions }));
  const hasTitle = body[0]?.node?.type === "heading" && body[0].node.depth === 1;
  const title: Piece[] = typeof meta?.title === "string" && !hasTitle ? titlePiece(meta.title, 1) : [];
  const pieces = title.concat(body);
  return { pieces, spans: splitThreads(pieces), credit };
}
