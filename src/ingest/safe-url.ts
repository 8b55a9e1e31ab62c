/** The URL in its standard form, where it is a web or mail address. */
export function safeUrl(text: string, base?: string): string | undefined {
  const url = URL.parse(text, base);
  return url && ["http:", "https:", "mailto:"].includes(url.protocol) ? url.href : undefined;
}
