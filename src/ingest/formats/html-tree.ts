import type { Element, ElementContent } from "hast";
import { Parser } from "htmlparser2";
import { checkCount, MAX_DEPTH, tooDeep } from "../read/refusal.ts";

/** What a browser would not show as text. */
const UNSEEN = new Set(["script", "style", "template", "svg", "iframe", "object", "button", "select", "textarea"]);
const KEPT_ATTRIBUTES = ["id", "href", "src", "alt", "rel", "itemprop", "name", "property", "content", "role", "start"];

/** Gives each offset's line. Offsets only grow, so the text is counted once. */
function lineCounter(text: string): (offset: number) => number {
  let line = 1;
  let nextBreak = text.indexOf("\n");
  return (offset) => {
    for (; nextBreak >= 0 && nextBreak < offset; line++) nextBreak = text.indexOf("\n", nextBreak + 1);
    return line;
  };
}

/** Parses as it streams, so that a page nested too deep is refused before a tree of it exists. */
export function htmlTree(html: string): Element {
  const root: Element = { type: "element", tagName: "div", properties: {}, children: [] };
  const open = [root];
  let elements = 0;
  const lineAt = lineCounter(html);
  const here = (): { line: number; column: number } => ({ line: lineAt(parser.startIndex), column: 1 });
  const parser: Parser = new Parser({
    onopentag(tagName, attributes) {
      if (open.length > MAX_DEPTH) throw tooDeep();
      checkCount(++elements, "elements");
      const kept = KEPT_ATTRIBUTES.filter((name) => name in attributes).map((name) => [name, attributes[name]]);
      const properties = { ...Object.fromEntries(kept), className: attributes.class?.split(/\s+/) ?? [] };
      const element: Element = {
        type: "element",
        tagName,
        properties,
        children: [],
        position: { start: here(), end: here() },
      };
      if (!UNSEEN.has(tagName) && !("hidden" in attributes)) open.at(-1)?.children.push(element);
      open.push(element);
    },
    onclosetag() {
      const position = open.length > 1 ? open.pop()?.position : undefined;
      if (position) position.end = here();
    },
    ontext(value) {
      const siblings = open.at(-1)?.children ?? [];
      const last = siblings.at(-1);
      const [start, end] = [here(), { line: lineAt(parser.endIndex), column: 1 }];
      if (last?.type !== "text" || !last.position) siblings.push({ type: "text", value, position: { start, end } });
      else [last.value, last.position.end] = [last.value + value, end];
    },
  });
  parser.end(html);
  return root;
}

export type Test = (element: Element) => boolean;

export function hasClass(...names: string[]): Test {
  return ({ properties: { className } }) =>
    Array.isArray(className) && className.some((name) => names.includes(String(name)));
}

export const hasTag =
  (...names: string[]): Test =>
  ({ tagName }) =>
    names.includes(tagName);

/** The outermost elements that pass. */
export function findAll(node: ElementContent, test: Test): Element[] {
  if (node.type !== "element") return [];
  return test(node) ? [node] : node.children.flatMap((child) => findAll(child, test));
}

export function textIn(node: ElementContent | undefined): string {
  return node?.type === "element" ? node.children.map(textIn).join("") : node?.type === "text" ? node.value : "";
}
