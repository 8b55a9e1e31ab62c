import { relative } from "node:path";
import { Command } from "commander";
import { contentOption, entryId } from "../src/cli/options.ts";
import type { NewPatternOptions } from "../src/scaffold/new-pattern.ts";

export const command = new Command("new")
  .description("scaffold a pattern")
  .argument("<id>", "its folder's name and its URL, such as split-borrows", entryId)
  .option("--family <id>", "the family that it joins", "borrowing")
  .addOption(contentOption())
  .action(async (id: string, options: NewPatternOptions) => {
    const { newPattern } = await import("../src/scaffold/new-pattern.ts");
    const folder = relative(process.cwd(), newPattern(id, options));
    const flags = options.content ? ` --content ${options.content}` : "";
    console.log(`Created ${folder}. Write it, then record it with \`verify --update ${id}${flags}\`.`);
  });
