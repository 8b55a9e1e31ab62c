import type { Element, ElementContent } from "hast";
import { toMdast } from "hast-util-to-mdast";
import type { Code, Root } from "mdast";
import type { Piece } from "../document.ts";
import { findAll, hasClass, hasTag, type Test } from "./html-tree.ts";
import { piecesOfTree } from "./pieces-of-tree.ts";

/** What forums put inside a post: pictures of smileys and users, previews of links, notices. */
const isDecoration = hasClass(
  "emoji",
  "avatar",
  "quote-controls",
  "onebox-body",
  "meta",
  "anchor",
  "footnote-backref",
  "js-post-notice",
  "s-notice",
);

export function without(element: Element, test: Test): Element {
  const children = element.children.flatMap((child): ElementContent[] =>
    child.type !== "element" ? [child] : test(child) ? [] : [without(child, test)],
  );
  return { ...element, children };
}

function preformatted(node: ElementContent): string {
  if (node.type !== "element") return node.type === "text" ? node.value : "";
  return node.tagName === "br" ? "\n" : node.children.map(preformatted).join("");
}

/** Sites name the language as `lang-rust` or `language-rust`, on either element. */
function codeOf(pre: Element): Code {
  const classes = [pre, ...findAll(pre, hasTag("code"))].flatMap(({ properties }) => properties.className ?? []);
  const lang = classes.map(String).find((name) => /^lang(uage)?-/.test(name));
  return { type: "code", lang, value: preformatted(pre), position: pre.position };
}

export function htmlPieces(element: Element, base: string | undefined, line?: number): Piece[] {
  const { children } = without(element, isDecoration);
  const tree = toMdast(
    { type: "root", children },
    { document: true, handlers: { pre: (_, pre) => codeOf(pre) } },
  ) as Root;
  return piecesOfTree(tree.children, { base }, line);
}
