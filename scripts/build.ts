import { Command } from "commander";
import type { BuildOptions } from "../src/build/build.ts";
import { outOption, withSiteOptions } from "../src/cli/options.ts";

export const command = withSiteOptions(new Command("build"))
  .description("ingest the documents, render the site and index it")
  .addOption(outOption())
  .action(async (options: BuildOptions) => {
    const { build } = await import("../src/build/build.ts");
    if ((await build(options)).failedDocuments > 0) process.exitCode = 1;
  });
