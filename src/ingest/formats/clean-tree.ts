import type { BlockContent, Code, ListItem, Nodes, PhrasingContent, RootContent, TableRow } from "mdast";
import { toString as textOf } from "mdast-util-to-string";
import { classifyLines } from "../classify/classify-lines.ts";
import { codeNode } from "../compose/code/code-blocks.ts";
import { restoreGutter } from "../compose/code/gutter.ts";
import { indent } from "../compose/code/indent.ts";
import { detectLanguage, namedLanguage } from "../compose/code/language.ts";
import { textNode } from "../compose/prose/inline.ts";
import { printable } from "../read/decode.ts";
import { safeUrl } from "../safe-url.ts";

export interface Links {
  /** What relative links start from. */
  base?: string;
  /** The targets of Markdown's `[text][label]` links. */
  definitions?: Map<string, string>;
}

const MOST_COLUMNS = 30;

const oneLine = (text: string): string => printable(text).replace(/\s+/g, " ");

function linked(target: string | undefined, children: PhrasingContent[], { base }: Links): PhrasingContent[] {
  const url = target && !target.startsWith("#") ? safeUrl(target, base) : undefined;
  const label = children.flatMap((child) => (child.type === "link" ? child.children : child));
  return url && label.length > 0 ? [{ type: "link", url, children: label }] : children;
}

function phrasing(nodes: Nodes[], links: Links): PhrasingContent[] {
  const cleaned = nodes.flatMap((node): PhrasingContent[] => {
    const inner = "children" in node ? phrasing(node.children, links) : [];
    switch (node.type) {
      case "inlineCode":
      case "code":
        return node.value.trim() ? [{ type: "inlineCode", value: oneLine(node.value) }] : textNode(" ");
      case "emphasis":
      case "strong":
      case "delete":
        // Doubled, a mark means something else: "~~~~" would open a fence.
        return textOf(inner).trim() && !inner.some(({ type }) => type === node.type)
          ? [{ type: node.type, children: inner }]
          : inner;
      case "link":
        return linked(node.url, inner, links);
      case "linkReference":
        return linked(links.definitions?.get(node.identifier), inner, links);
      case "image":
        return linked(node.url, textNode(oneLine(node.alt || "Image")), links);
      case "imageReference":
        return linked(links.definitions?.get(node.identifier), textNode(oneLine(node.alt || "Image")), links);
      case "footnoteReference":
        return textNode(`[${node.identifier}]`);
      case "break":
        return textNode(" ");
      default:
        return "value" in node ? textNode(oneLine(node.value)) : inner;
    }
  });
  // The serialiser escapes by looking at neighbours, and is surest when text and code are each in one node.
  return cleaned.reduce<PhrasingContent[]>((merged, node) => {
    const last = merged.at(-1);
    if (last && "value" in last && "value" in node && last.type === node.type) last.value += node.value;
    else merged.push(node);
    return merged;
  }, []);
}

function cleanCode({ lang, value }: Code): BlockContent[] {
  const all = printable(value)
    .split("\n")
    .map((line) => line.trimEnd());
  const lines = all.slice(all.findIndex(Boolean), all.findLastIndex(Boolean) + 1);
  if (lines.length === 0) return [];
  const named = namedLanguage(lang);
  const kinds = classifyLines(lines.slice(0, 40).filter(Boolean));
  // Sites label the compiler's output with the question's language.
  const isOutput = named === "output" || kinds.filter((kind) => kind === "output").length * 2 > kinds.length;
  if (isOutput) return [codeNode("output", restoreGutter(lines))];
  const language = named ?? detectLanguage(lines) ?? (kinds.includes("code") ? "rust" : "text");
  return [codeNode(language, named && lines.some((line) => /^\s/.test(line)) ? lines : indent(lines, language))];
}

function trimmed(nodes: PhrasingContent[]): PhrasingContent[] {
  const [first, last] = [nodes[0], nodes.at(-1)];
  if (first?.type === "text") first.value = first.value.trimStart();
  if (last?.type === "text") last.value = last.value.trimEnd();
  return nodes.filter((node) => node.type !== "text" || node.value);
}

/** Rebuilds a block from plain Markdown nodes alone. Raw HTML becomes text, and an image becomes a link. */
export function cleanBlock(node: RootContent, links: Links, isNested = false): BlockContent[] {
  const blocks = (nodes: RootContent[]): BlockContent[] => nodes.flatMap((child) => cleanBlock(child, links, true));
  switch (node.type) {
    case "code":
      return cleanCode(node);
    case "definition":
      return [];
    case "thematicBreak":
      return [{ type: "thematicBreak" }];
    case "blockquote":
    case "footnoteDefinition": {
      const children = blocks(node.children);
      return children.length > 0 ? [{ type: "blockquote", children }] : [];
    }
    case "list": {
      const items = node.children.map((item): ListItem => ({ type: "listItem", children: blocks(item.children) }));
      const children = items.filter((item) => item.children.length > 0);
      return children.length > 0
        ? [{ type: "list", ordered: node.ordered, start: node.start, spread: false, children }]
        : [];
    }
    case "table": {
      const rows = node.children.map(
        (row): TableRow => ({
          type: "tableRow",
          children: row.children.map((cell) => ({
            type: "tableCell",
            children: trimmed(phrasing(cell.children, links)),
          })),
        }),
      );
      if (
        rows.every(
          ({ children }) =>
            children.length > 0 && children.length <= Math.min(MOST_COLUMNS, rows[0]?.children.length ?? 0),
        )
      ) {
        return rows.length > 0 ? [{ type: "table", children: rows }] : [];
      }
      // Markdown drops the cells that reach past the first row, so each row becomes a paragraph.
      return blocks(
        rows.map(({ children }) => ({
          type: "paragraph",
          children: children.flatMap((cell) => [...cell.children, { type: "break" }]),
        })),
      );
    }
    default: {
      const children = trimmed(phrasing([node], links));
      if (children.length === 0) return [];
      if (node.type !== "heading") return [{ type: "paragraph", children }];
      return [{ type: "heading", depth: isNested ? 4 : node.depth, children }];
    }
  }
}
