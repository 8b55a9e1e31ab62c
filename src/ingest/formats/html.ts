import type { Element } from "hast";
import type { Credit, ParsedDocument, Piece } from "../document.ts";
import { creditFrom } from "../read/sidecar.ts";
import { splitThreads } from "../split/split-threads.ts";
import { htmlPieces, without } from "./html-pieces.ts";
import { findAll, hasClass, hasTag, htmlTree, type Test, textIn } from "./html-tree.ts";
import { documentOf, type MarkedPost } from "./marked-thread.ts";
import { markFurniture, titlePiece } from "./pieces-of-tree.ts";

const hasProp =
  (name: string): Test =>
  ({ properties }) =>
    properties.itemprop === name;
const either =
  (...tests: Test[]): Test =>
  (element) =>
    tests.some((test) => test(element));

/** Stack Exchange's and Discourse's own markup, and schema.org's for other sites. */
const isForumPost = hasClass("topic-post", "crawler-post");
const isQuestion = hasClass("question");
const isPost = either(isForumPost, isQuestion, hasClass("answer"));
const isPostText = either(
  hasClass("js-post-body", "post-text", "s-prose", "cooked"),
  hasProp("text"),
  hasProp("articleBody"),
);
const isAround: Test = (element) =>
  hasTag("head", "title", "nav", "aside", "footer", "dialog", "noscript")(element) ||
  (element.tagName === "header" && findAll(element, hasTag("h1")).length === 0) ||
  ["navigation", "banner", "contentinfo", "complementary"].includes(String(element.properties.role)) ||
  hasClass("sidebar", "navbar", "breadcrumb", "breadcrumbs", "cookie-banner", "advertisement", "footer")(element);

function creditOf(root: Element, html: string): Credit {
  const tags = findAll(root, hasTag("meta", "link", "a"));
  const named = (name: string): Element | undefined =>
    tags.find(({ properties: { rel, property, name: own } }) => [rel, property, own].includes(name));
  const savedFrom = /<!-- saved from url=\(\d+\)(\S+)/.exec(html.slice(0, 2000))?.[1];
  const license = named("license");
  return creditFrom({
    url: named("canonical")?.properties.href ?? named("og:url")?.properties.content ?? savedFrom,
    author: named("author")?.properties.content,
    license: textIn(license).trim() || license?.properties.href,
  });
}

function authorOf(post: Element): string | undefined {
  const card =
    findAll(post, hasProp("author"))[0] ??
    findAll(post, hasClass("user-details")).at(-1) ??
    findAll(post, hasClass("username"))[0];
  const name = card && (findAll(card, hasProp("name"))[0] ?? findAll(card, hasTag("a"))[0]);
  return textIn(name).trim() || undefined;
}

function markedPosts(root: Element, base?: string): MarkedPost[] {
  return findAll(root, isPost).flatMap((post, index): MarkedPost[] => {
    const [text] = findAll(post, isPostText);
    const role = isForumPost(post) ? (index === 0 ? "question" : "reply") : isQuestion(post) ? "question" : "answer";
    const comments = findAll(post, hasClass("comment-copy")).flatMap((comment) =>
      htmlPieces({ ...comment, children: [{ ...comment, tagName: "blockquote" }] }, base),
    );
    return text ? [{ role, author: authorOf(post), pieces: htmlPieces(text, base).concat(comments) }] : [];
  });
}

function titleOf(root: Element): Piece[] {
  const [element] = [...findAll(root, hasTag("h1")), ...findAll(root, hasTag("title"))].filter((candidate) => {
    // A forum's first heading may be the site's name, as a link home.
    return textIn(candidate).trim() && findAll(candidate, ({ properties }) => properties.href === "/").length === 0;
  });
  return element ? titlePiece(textIn(element), element.position?.start.line ?? 1) : [];
}

export function parse(html: string): ParsedDocument {
  const root = htmlTree(html);
  const credit = creditOf(root, html);
  const posts = markedPosts(root, credit.url);
  if (posts.length > 0) return { ...documentOf([{ title: titleOf(root), posts }]), credit };

  const page = without(root, isAround);
  const body = markFurniture(htmlPieces(findAll(page, hasTag("main"))[0] ?? page, credit.url));
  const opening = body.find(({ kind }) => kind !== "chrome")?.node;
  const pieces = opening && !(opening.type === "heading" && opening.depth === 1) ? titleOf(root).concat(body) : body;
  return { pieces, spans: splitThreads(pieces), credit };
}
