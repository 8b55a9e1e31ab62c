import { text } from "node:stream/consumers";
import { Command, Option } from "commander";
import { LOCAL_ORIGIN } from "../src/catalog/urls.ts";
import { contentOption, webUrl } from "../src/cli/options.ts";
import { FORMATS } from "../src/search/suggest/formats.ts";

interface SuggestFlags {
  format: keyof typeof FORMATS;
  site: URL;
  content?: string;
}

export const command: Command = new Command("suggest")
  .description("print the patterns for each error in a compiler's output")
  .argument("[file]", "plain or JSON output of cargo or rustc (default: standard input)")
  .addOption(new Option("--format <format>", "how to print them").choices(Object.keys(FORMATS)).default("text"))
  .addOption(
    new Option("--site <url>", "where the site is published")
      .argParser(webUrl)
      .default(new URL(LOCAL_ORIGIN), LOCAL_ORIGIN),
  )
  .addOption(contentOption())
  .action(async (file: string | undefined, { format, site, content }: SuggestFlags) => {
    if (!file && process.stdin.isTTY) command.error("error: no input. Give a file, or pipe in `cargo check 2>&1`");
    const { contentRoots } = await import("../src/catalog/content-roots.ts");
    const { loadContent } = await import("../src/catalog/load-content.ts");
    const { readText } = await import("../src/catalog/read-data.ts");
    const { suggest } = await import("../src/search/suggest/suggest.ts");
    const output = file && file !== "-" ? readText(file) : await text(process.stdin);
    const printed = FORMATS[format](suggest(output, loadContent(contentRoots(content)), site.origin + site.pathname));
    if (printed) console.log(printed);
  });
