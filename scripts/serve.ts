import { Command } from "commander";
import { portOption } from "../src/cli/options.ts";

export const command = new Command("serve")
  .description("serve a built site on loopback")
  .argument("[dir]", "the built site", "dist")
  .addOption(portOption())
  .action(async (folder: string, { port }: { port: number }) => {
    const { serve } = await import("../src/serve/serve.ts");
    console.log(`Serving ${folder} at ${(await serve(folder, port)).url}`);
  });
