import { readFileSync } from "node:fs";
import { mkdir, writeFile } from "node:fs/promises";
import { createRequire } from "node:module";
import { join } from "node:path";
import { renderAsync } from "@resvg/resvg-js";
import satori, { type Font } from "satori";
import { plainText } from "../catalog/inline-code.ts";
import type { Content } from "../catalog/model.ts";
import { cardPath } from "../catalog/urls.ts";
import { TAGLINE } from "../site/site-data.ts";

const SIZE = { width: 1200, height: 630 };
const COLOURS = { page: "#fdfcfa", ink: "#24211d", muted: "#645d53", rust: "#c2501f", typescript: "#2f6fc0" };

interface Card {
  path: string;
  eyebrow: string;
  title: string;
  summary: string;
}

function loadFont(weight: 400 | 700): Font {
  const file = createRequire(import.meta.url).resolve(`@fontsource/inter/files/inter-latin-${weight}-normal.woff`);
  return { name: "Inter", weight, data: readFileSync(file) };
}

const box = (style: object, children?: unknown): object => ({
  type: "div",
  props: { style: { display: "flex", ...style }, children },
});

function layout({ eyebrow, title, summary }: Card, siteTitle: string): object {
  const stripe = (backgroundColor: string): object => box({ width: 22, height: 48, marginRight: 4, backgroundColor });
  return box(
    {
      ...SIZE,
      boxSizing: "border-box",
      flexDirection: "column",
      padding: "72px 80px",
      backgroundColor: COLOURS.page,
      color: COLOURS.ink,
    },
    [
      box({ fontSize: 30, fontWeight: 700, color: COLOURS.rust }, eyebrow),
      box(
        { display: "block", lineClamp: 2, marginTop: 20, fontSize: 70, fontWeight: 700, lineHeight: 1.15 },
        plainText(title),
      ),
      box(
        { display: "block", lineClamp: 3, marginTop: 26, fontSize: 34, lineHeight: 1.4, color: COLOURS.muted },
        plainText(summary),
      ),
      box({ marginTop: "auto", alignItems: "center" }, [
        stripe(COLOURS.rust),
        stripe(COLOURS.typescript),
        box({ marginLeft: 16, fontSize: 32, fontWeight: 700 }, siteTitle),
      ]),
    ],
  );
}

/** The pictures that links unfurl with: one for each pattern, and one for the site. */
export async function writeCards(folder: string, { patterns, families }: Content, siteTitle: string): Promise<void> {
  const cards: Card[] = [
    {
      path: cardPath(),
      eyebrow: `${patterns.length} patterns`,
      title: TAGLINE,
      summary: "Real compiler errors, working Rust, and TypeScript that prints the same.",
    },
    ...patterns.map(({ id, title, summary, family, kind }) => ({
      path: cardPath(id),
      eyebrow: `${families.find((each) => each.id === family)?.title} · Rust ${kind}`,
      title,
      summary,
    })),
  ];
  const fonts = [loadFont(400), loadFont(700)];
  await mkdir(join(folder, "cards"), { recursive: true });
  for (const card of cards) {
    const svg = await satori(layout(card, siteTitle) as Parameters<typeof satori>[0], { ...SIZE, fonts });
    const image = await renderAsync(svg, { font: { loadSystemFonts: false } });
    await writeFile(join(folder, card.path), image.asPng());
  }
}
