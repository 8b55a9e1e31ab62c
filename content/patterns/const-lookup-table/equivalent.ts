const WORDS = new Set(["axe", "jam", "quiz", "tea"]);
const POINTS = new Map([..."jqxz"].map((letter) => [letter, 8]));
const MULTIPLIERS = { plain: 1, double: 2, triple: 3 } as const;

function score(word: string, square: keyof typeof MULTIPLIERS) {
  if (!WORDS.has(word)) return 0;
  const letters = [...word].map((ch) => POINTS.get(ch) ?? 1);
  return letters.reduce((a, b) => a + b) * MULTIPLIERS[square];
}

console.log(`quiz: ${score("quiz", "double")}`);
console.log(`tea: ${score("tea", "plain")}`);
console.log(`zzz: ${score("zzz", "triple")}`);
