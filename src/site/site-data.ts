import type { Catalog } from "../catalog/model.ts";

/** Names the JSON file that the build hands to Astro. */
export const SITE_DATA_VARIABLE = "RUST_TS_PATTERNS_SITE_DATA";

export interface SiteSettings {
  title: string;
  /** Such as "https://example.org". Without it, links in metadata start at the host's root. */
  origin?: string;
  /** Starts and ends with a slash. */
  base: string;
}

export interface SiteData extends SiteSettings {
  catalog: Catalog;
  /** A hash of all that the site is built from. It names the search index and the offline cache. */
  version: string;
  /** Each browser entry point's path from the site's root, by name. */
  assets: Record<string, string>;
}

export const TAGLINE = "How it is done in Rust, when you think in TypeScript";
