import type { APIRoute } from "astro";
import { patternMarkdownPath } from "../catalog/urls.ts";
import { patternsOf, permalink, site } from "../site/site.ts";
import { TAGLINE } from "../site/site-data.ts";

export const GET: APIRoute = () => {
  const families = site().catalog.families.map(({ id, title }) => {
    const links = patternsOf(id).map(
      (each) => `- [${each.title}](${permalink(patternMarkdownPath(each.id))}): ${each.summary}`,
    );
    return `## ${title}\n\n${links.join("\n")}`;
  });
  const summary = `> ${TAGLINE}. The entries are model-written, and their errors and output were recorded from real runs.`;
  return new Response(`${[`# ${site().title}`, summary, ...families].join("\n\n")}\n`);
};
