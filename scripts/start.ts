import { Command } from "commander";
import type { BuildOptions } from "../src/build/build.ts";
import { outOption, portOption, withSiteOptions } from "../src/cli/options.ts";

export const command = withSiteOptions(new Command("start"))
  .description("build the site, then serve it on loopback")
  .addOption(outOption())
  .addOption(portOption())
  .action(async (options: BuildOptions & { port: number }) => {
    const [{ build }, { serve }] = await Promise.all([
      import("../src/build/build.ts"),
      import("../src/serve/serve.ts"),
    ]);
    await build(options);
    console.log(`Serving ${options.out} at ${(await serve(options.out, options.port)).url}`);
  });
