declare const checked: unique symbol;
type Slug = string & { readonly [checked]: true };

function isSlug(text: string): text is Slug {
  return /^[a-z0-9-]+$/.test(text);
}

function pagePath(slug: Slug): string {
  return `posts/${slug}.html`;
}

for (const input of ["release-notes", "../secrets"]) {
  if (isSlug(input)) console.log(pagePath(input));
  else console.log(`not a slug: ${input}`);
}
