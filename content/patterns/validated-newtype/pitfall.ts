type Slug = string & { readonly brand: "Slug" };

const pagePath = (slug: Slug) => `posts/${slug}.html`;

// JSON.parse returns `any`, which passes for every brand.
const body: { slug: Slug } = JSON.parse('{"slug":"../secrets"}');
console.log(pagePath(body.slug));
