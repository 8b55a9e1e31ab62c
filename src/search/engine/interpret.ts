import { type Diagnostic, pastedDiagnostics } from "../errors/diagnostics.ts";
import { createMatcher, type Match, type Matcher, matchAll } from "../errors/matcher.ts";
import { DIRECTORY_FILE, type Directory, ERRORS_FILE, type ErrorModel, type ReadIndexFile } from "../index-files.ts";
import { type Lexicon, openLexicon } from "../words/lexicon.ts";
import { type Ranked, rankPatterns } from "../words/rank-patterns.ts";
import { nameKey, type Token, tokenize } from "../words/tokens.ts";
import { understand } from "../words/understand.ts";

export interface Interpretation {
  /** The patterns that answer the query, best first. */
  patterns: (Ranked & Partial<Match>)[];
  /** What to look for in the full text, the most telling word first. */
  keywords: Token[];
  /** The query is one generic type, which starts like this. The full text has such a type as a single word. */
  genericType?: string;
  /** Quoted phrases, which every result must have. */
  phrases: string[];
  /** What was searched for in place of a misspelling. */
  corrected?: string;
  /** It has only words such as "how" and "the". */
  tooCommon?: boolean;
  /** For a pasted error. It has a `meaning` where its code has a page. */
  error?: { code?: string; meaning?: string; matched: boolean };
}

const MOST_CHARACTERS = 50_000;
const MOST_WORD_CHARACTERS = 500;
const PHRASE = /["“”]([^"“”]*[\p{L}\p{N}][^"“”]*)["“”]/gu;

const matchers = new WeakMap<ErrorModel, Matcher>();

async function mostTellingFirst(tokens: Token[], lexicon: Lexicon): Promise<Token[]> {
  const distinct = [...new Map(tokens.map((token) => [token.term, token])).values()];
  // A word that no pattern has is in a thread, and is rarer than any that they do have.
  const weighed = await Promise.all(
    distinct.map(async (token) => {
      const weights = [...(await lexicon.weights(token.term)).values()];
      return { token, weight: weights.length > 0 ? Math.max(...weights) : 100 };
    }),
  );
  return weighed.sort((a, b) => b.weight - a.weight).map(({ token }) => token);
}

async function interpretError(diagnostics: Diagnostic[], read: ReadIndexFile): Promise<Interpretation> {
  const model = await read<ErrorModel>(ERRORS_FILE);
  const match = matchers.get(model) ?? createMatcher(model);
  matchers.set(model, match);
  const matches = matchAll(match, diagnostics);
  const { code, message = "" } = diagnostics.find(({ level }) => level !== "warning") ?? diagnostics[0] ?? {};
  return {
    patterns: matches,
    keywords: [],
    // With no pattern for it, a thread may still quote it.
    phrases: matches.length > 0 ? [] : [code ?? message.slice(0, MOST_WORD_CHARACTERS)],
    error: { code, meaning: code && model.meanings[code], matched: matches.length > 0 },
  };
}

/** Works out what kind of query this is, and which patterns answer it. It needs no browser and no Pagefind. */
export async function interpret(query: string, read: ReadIndexFile): Promise<Interpretation> {
  const diagnostics = /^\s*"[^"]*"\s*$/.test(query) ? [] : pastedDiagnostics(query.slice(0, MOST_CHARACTERS));
  if (diagnostics.length > 0) {
    const asError = await interpretError(diagnostics, read);
    // A lone line that matches no error may be a question that only sounds like one.
    if (asError.patterns.length > 0 || diagnostics.some(({ place, lines }) => place || lines.length > 0))
      return asError;
  }

  const lexicon = openLexicon(read, (await read<Directory>(DIRECTORY_FILE)).stopWords);
  const typed = query.slice(0, MOST_WORD_CHARACTERS);
  // Quotes that follow code, as in `extern "C"` or `get("key")`, are part of the code.
  const phrases = [...typed.matchAll(PHRASE)]
    .filter(({ index, 1: phrase = "" }) => tokenize(phrase).length > 0 && !/[(=[,]\s*$/.test(typed.slice(0, index)))
    .map(([, phrase = ""]) => phrase);
  const understood = await understand(typed, lexicon, phrases.length === 0);
  const patterns = await rankPatterns(understood, lexicon);
  const { tokens, keywords, unknown, corrected, text } = understood;
  if (patterns.length === 0 && unknown > keywords.length) return { patterns, keywords: [], phrases };
  const isAllStopWords = tokens.length > 0 && keywords.length + unknown === 0;
  const isName = isAllStopWords && (await lexicon.weights(nameKey(tokens))).size > 0;
  const words = (isName ? tokens : keywords).filter(({ word }) => /[\p{L}\p{N}]{2}/u.test(word));
  return {
    patterns,
    keywords: await mostTellingFirst(words, lexicon),
    phrases,
    genericType: /^\w+<[A-Z]\w+(?=\S*$)/.exec(text)?.[0].toLowerCase(),
    corrected: corrected ? text : undefined,
    tooCommon: isAllStopWords && phrases.length === 0,
  };
}
