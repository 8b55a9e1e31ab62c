import mdx from "@astrojs/mdx";
import { defineConfig, passthroughImageService } from "astro/config";

// `npm run build` and `npm run dev` add the folders and the data: see src/build/astro-config.ts.
export default defineConfig({
  integrations: [mdx({ optimize: { ignoreElementNames: ["a", "h2", "h3", "table"] } })],
  // Shiki runs in src/site/highlight.ts, since Astro's own use of it writes inline styles.
  markdown: { syntaxHighlight: false },
  image: { service: passthroughImageService() },
  devToolbar: { enabled: false },
});
