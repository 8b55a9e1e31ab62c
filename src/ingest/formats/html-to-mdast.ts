import type { Element, ElementContent } from "hast";
import type { BlockContent, Code, Heading, ListItem, PhrasingContent, TableRow } from "mdast";
import { findAll, hasTag, textIn } from "./html-tree.ts";

const INLINE = new Set(
  "a abbr b bdi big br cite code del dfn em font i img ins kbd label mark q s samp small span strike strong sub sup time tt u var wbr".split(
    " ",
  ),
);
const MARKS: Record<string, "emphasis" | "strong" | "delete"> = {
  em: "emphasis",
  i: "emphasis",
  strong: "strong",
  b: "strong",
  del: "delete",
  s: "delete",
  strike: "delete",
};

function preformatted(node: ElementContent): string {
  if (node.type !== "element") return textIn(node);
  return node.tagName === "br" ? "\n" : node.children.map(preformatted).join("");
}

/** Sites name the language as `lang-rust` or `language-rust`, on either element. */
function codeOf(pre: Element): Code {
  const classes = [pre, ...findAll(pre, hasTag("code"))].flatMap(({ properties }) => properties.className ?? []);
  return {
    type: "code",
    lang: classes.map(String).find((name) => /^lang(uage)?-/.test(name)),
    value: preformatted(pre),
  };
}

function phrasingOf(node: ElementContent): PhrasingContent[] {
  if (node.type !== "element") return [{ type: "text", value: textIn(node) }];
  const { tagName, properties } = node;
  if (tagName === "br") return [{ type: "break" }];
  if (tagName === "img")
    return [{ type: "image", url: String(properties.src ?? ""), alt: String(properties.alt ?? "") }];
  if (["code", "kbd", "samp", "tt", "pre"].includes(tagName))
    return [{ type: "inlineCode", value: preformatted(node) }];
  const children = node.children.flatMap(phrasingOf);
  if (tagName === "a") return [{ type: "link", url: String(properties.href ?? ""), children }];
  if (!INLINE.has(tagName)) return [...children, { type: "break" }];
  const type = MARKS[tagName];
  return type ? [{ type, children }] : children;
}

function blockOf(element: Element): BlockContent | undefined {
  const { tagName, children } = element;
  if (tagName === "pre") return codeOf(element);
  if (tagName === "hr") return { type: "thematicBreak" };
  if (tagName === "blockquote") return { type: "blockquote", children: blocksOf(children) };
  if (/^h[1-6]$/.test(tagName))
    return { type: "heading", depth: Number(tagName[1]) as Heading["depth"], children: children.flatMap(phrasingOf) };
  if (tagName === "ul" || tagName === "ol") {
    const items = children.map((item): ListItem => ({ type: "listItem", children: blocksOf([item]) }));
    return {
      type: "list",
      ordered: tagName === "ol",
      start: Number.parseInt(String(element.properties.start), 10) || 1,
      children: items,
    };
  }
  // A table with no header row only lays out the page.
  if (tagName !== "table" || findAll(element, hasTag("th")).length === 0) return undefined;
  const rows = findAll(element, hasTag("tr", "caption")).map((row): TableRow => {
    const cells = row.tagName === "tr" ? findAll(row, hasTag("td", "th")) : [row];
    return { type: "tableRow", children: cells.map((cell) => ({ type: "tableCell", children: phrasingOf(cell) })) };
  });
  return { type: "table", children: rows };
}

const isInline = (node: ElementContent): boolean =>
  node.type !== "element" || (INLINE.has(node.tagName) && node.children.every(isInline));

/** Takes time in step with the page, which hast-util-to-mdast does not where an element has many children. */
export function blocksOf(nodes: ElementContent[]): BlockContent[] {
  const runs: ElementContent[][] = [];
  let wasInline = false;
  for (const node of nodes) {
    const inline = isInline(node);
    if (inline && wasInline) runs.at(-1)?.push(node);
    else runs.push([node]);
    wasInline = inline;
  }
  return runs.flatMap((run): BlockContent[] => {
    const first = run[0] as ElementContent;
    if (first.type === "element" && !isInline(first)) {
      const block = blockOf(first);
      return block ? [{ ...block, position: first.position }] : blocksOf(first.children);
    }
    const seen = run.filter((node) => node.type !== "text" || node.value.trim());
    const [start, end] = [seen[0]?.position?.start, seen.at(-1)?.position?.end];
    return start && end ? [{ type: "paragraph", children: run.flatMap(phrasingOf), position: { start, end } }] : [];
  });
}
