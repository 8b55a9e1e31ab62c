import type { Nodes } from "mdast";
import type { ComposedPost } from "./compose-posts.ts";
import { inlineNodes } from "./prose/inline.ts";
import { vocabularyOf } from "./prose/vocabulary.ts";

const TITLE_LENGTH = 100;
const EXCERPT_LENGTH = 200;
const LEAD_IN =
  /^((so|but|and|now|basically|however|also|then|well|hi|hello|edit|my question is|the question is|question)\b[,:]? )+/i;
const GOAL =
  /^(?:I(?:'m| am) (?:\w+ )?(?:trying|attempting) to|I (?:want|need|would like) to|I'd like to|My goal is to) (?:be able to )?/i;
const WONDERS = /^I(?:'m| am| was) wondering (?:if|whether) there(?:'s| is) /i;
/** Words that lean on an earlier sentence, and so mean nothing in a title. */
const POINTS_BACK = /\b(this|that|these|those|it|above|below|following|here|same|such)\b/gi;
const COMMON =
  /^(what|how|there|would|could|should|does|have|with|which|correct|better|right|best|possible|some|anyone|someone|know|rust|problem|issue|solve|wrong|missing|help|achieve|goal|most|this|that|code|work|idea|ideas|like|thing|something|point|direction|accomplish|happen|please|explain|approach|situation)$/i;

/** Front-matter text, in which backticks mark code. */
function plain(node: Nodes): string {
  if (node.type === "inlineCode") return node.value.includes("`") ? node.value : `\`${node.value}\``;
  if (node.type === "break") return " ";
  return "children" in node ? node.children.map(plain).join("") : "value" in node ? node.value : "";
}

function clip(text: string, length: number): string {
  if (text.length <= length) return text;
  const cut = text
    .slice(0, length)
    .replace(/ [^ ]*$/, "")
    .toWellFormed();
  const isInCode = cut.split("`").length % 2 === 0 && cut.lastIndexOf("`") > 0;
  return `${(isInCode ? cut.slice(0, cut.lastIndexOf("`")) : cut).replace(/[ ,;:(]+$/, "")}…`;
}

function paragraphsOf([first]: ComposedPost[]): string[] {
  const paragraphs = first?.blocks.filter(({ type }) => type === "paragraph").slice(0, 16) ?? [];
  return paragraphs.map((node) => plain(node).slice(0, 2000).replace(/\s+/g, " ").trim());
}

export function markedTitle(title: string): string {
  return title.includes("`") ? title : inlineNodes(title, vocabularyOf([])).map(plain).join("") || title;
}

export function excerptOf(posts: ComposedPost[]): string {
  const paragraphs = paragraphsOf(posts).filter(
    (text) => !/^(Hi|Hello|Hey)\b.{0,14}$|^(Editor's note|Level):/.test(text),
  );
  const opening = paragraphs.find((text) => text.length >= 60) ?? paragraphs.join(" ");
  return clip(opening.replace(/:$/, "."), EXCERPT_LENGTH);
}

function asTitle(sentence: string): { title: string; score: number } {
  const direct = sentence
    .replaceAll("’", "'")
    .replace(/ \([^()]*\)/g, "")
    .replace(LEAD_IN, "");
  const isGoal = GOAL.test(direct);
  const isQuestion =
    WONDERS.test(direct) ||
    (direct.endsWith("?") && /^(how|what|why|when|which|is|are|can|does|do|should)\b/i.test(direct));
  const [clause = ""] = direct
    .replace(GOAL, "How to ")
    .replace(WONDERS, "Is there ")
    .split(/(?<=.{30})(?:[,;:] (?:but|and|so|or|which|since|because|however|instead|like|e\.g\.) |; | - | but )/);
  const bare = clause.replace(/[.:?!]$/, "").replace(/,? (like (this|so)|as follows)$/, "");
  const title = bare.charAt(0).toUpperCase() + bare.slice(1) + (isQuestion ? "?" : "");
  const topical = (title.match(/`[^`]+`|[A-Za-z]{4,}/g) ?? []).filter((word) => !COMMON.test(word)).length;
  const score =
    Math.min(topical, 5) +
    (isGoal || isQuestion ? 3 : 0) -
    1.5 * (title.replace(/\b(is it|\w+ that) /gi, "").match(POINTS_BACK)?.length ?? 0) -
    Math.max(0, title.length - TITLE_LENGTH) / 25 -
    (topical < 3 ? 3 : 0);
  return { title, score };
}

/** For a thread with no title: the sentence that best states its question, in the writer's own words. */
export function titleFrom(posts: ComposedPost[]): string {
  const sentences = paragraphsOf(posts).flatMap((text) =>
    text.split(/(?<=[.?!])(?<!\b(?:e\.g|i\.e|vs|etc)\.) (?=[A-Z`])/),
  );
  const [best] = sentences
    .map((sentence, index) => ({ ...asTitle(sentence), index }))
    .filter(({ title }) => title)
    .sort((a, b) => b.score - b.index * 0.1 - (a.score - a.index * 0.1));
  const firstLine = posts[0]?.blocks.map(plain).join("\n").trim().split("\n", 1)[0];
  return clip(best?.title || firstLine || "Untitled", TITLE_LENGTH);
}
