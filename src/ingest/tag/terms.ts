/** Enough stemming to make "borrows", "borrowed" and "borrowing" one term. */
function stem(word: string): string {
  if (word.length <= 3) return word;
  return word
    .replace(/is(e|es|ed|ing|ation|er)$/, "iz$1")
    .replace(/(?<=\w{2})ies$/, "y")
    .replace(/(?<![su])s$/, "")
    .replace(/(?<=\w{3})(ing|ed|ation|e)$/, "")
    .replace(/([^aeiouls])\1$/, "$1");
}

const ARTICLES = new Set(["a", "an", "the"]);
const stems = new Map<string, string>();

/** The words that phrases are matched by. `'static` stays apart from `static`, and a name with underscores stays whole. */
export function termsOf(text: string): string[] {
  const words =
    text
      .toLowerCase()
      .replaceAll("’", "'")
      .match(/(?<!\w)'static\b|\w{1,40}(?:'t\b|!(?=[ ([{]|$)(?<=(?:join|select|try|quote|vec)!))?/g) ?? [];
  return words
    .filter((word) => !ARTICLES.has(word))
    .map((word) => {
      const known = stems.get(word) ?? (word === "can't" ? "cannot" : stem(word));
      if (stems.size < 50_000) stems.set(word, known);
      return known;
    });
}
