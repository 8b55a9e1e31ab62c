import type { Element, ElementContent } from "hast";
import type { Piece } from "../document.ts";
import { blocksOf } from "./html-to-mdast.ts";
import { hasClass, type Test } from "./html-tree.ts";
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

/** @param line where all of it is, for markup inside a JSON string */
export function htmlPieces(element: Element, base: string | undefined, line?: number): Piece[] {
  return piecesOfTree(blocksOf(without(element, isDecoration).children), { base }, line);
}
