import { isArticle } from './articles.ts';
import { normalize } from './normalize.ts';
import { memoize } from './memoize.ts';
import { closedUp, HAS_DIGRAPH, SIGNED, signsSpelledOut } from './spellings.ts';
import { otherNumbers, otherSpellings, withDigraphs } from './spellings.ts';
import { standardNumber } from './standard-numbers.ts';

// These scripts put no spaces between words. Each character is indexed as a word, and a query's
// characters are sought as a phrase, so a query of any length works.
const UNSPACED =
  /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}ー]\p{M}*/gu;

/** Stands between two statements in an index, so that no phrase runs from one into the next. */
const BARRIER = ' ¦ ';
const MOST_TERMS = 32;
/** The index is read once for each word of a phrase, and no title needs more to be found. */
const MOST_WORDS = 300;

/** Letters that writers of a script exchange freely, with the one that stands for each. */
const SAME_LETTERS: Record<string, string> = { ة: 'ه', ى: 'ي', ی: 'ي', ک: 'ك', ٱ: 'ا' };
const asHiragana = (katakana: string): string => String.fromCharCode(katakana.charCodeAt(0) - 0x60);

/** A text as the words under which it is indexed, with spaces between. */
export function wordsOf(text: string): string {
  const words = normalize(text);
  if (!/[^a-z\d ]/.test(words)) return words;
  return words
    .replace(/[&+#@]/g, ' ')
    .replace(/[ةىیکٱ]/g, (letter) => SAME_LETTERS[letter]!)
    .replace(/[ァ-ヶ]/g, asHiragana)
    .replace(UNSPACED, ' $& ')
    .replace(/ {2,}/g, ' ')
    .trim();
}

const INITIALS = /(?<![\p{L}.])(?:\p{L}\. ?){2,}/gu;

/**
 * The other ways in which readers type certain words: "L’expédition", "J. R. R.", "1,000", "E♭",
 * "e-mail", "Jürgen".
 * Each begins with a quick test that most texts fail.
 */
const RESPELLINGS: [sign: RegExp, pattern: RegExp, respell: (found: string) => string][] = [
  [/['’]/, /(?<!\p{L})\p{L}+(?:['’]\p{L}+)+/gu, (found) => found.replace(/['’]/g, ' ')],
  [/\. ?.\./u, INITIALS, (found) => found.replace(/[. ]/g, '')],
  [/,\d/, /\d{1,3}(?:,\d{3})+/g, (found) => found.replaceAll(',', '')],
  [/[♭♯#+]/, SIGNED, signsSpelledOut],
  [/\D-\D/, /(?<![\p{L}\p{M}])[\p{L}\p{M}]+(?:-[\p{L}\p{M}]+)+/gu, closedUp],
  [HAS_DIGRAPH, /[\p{L}\p{M}]+/gu, withDigraphs],
];

const indexed = memoize((text) => {
  let words = wordsOf(text);
  for (const [sign, pattern, respell] of RESPELLINGS) {
    if (!sign.test(text)) continue;
    for (const found of text.match(pattern) ?? []) {
      const respelled = respell(found);
      if (respelled !== found) words += BARRIER + wordsOf(respelled);
    }
  }
  return words;
});

/** Texts as space-separated words. */
export function indexWords(texts: readonly string[]): string {
  return texts.map(indexed).join(BARRIER);
}

/** One thing that a query asks for. It is met by any one of its phrases. */
export interface SearchTerm {
  phrases: string[];
  /** The last word need only begin a word of the text. */
  prefix: boolean;
}

/** A term that the singular and the plural both meet. */
export const inEitherNumber = ({ phrases, prefix }: SearchTerm): SearchTerm => ({
  phrases: prefix ? phrases : [...new Set([...phrases, ...otherNumbers(phrases[0]!)])],
  prefix,
});

const unlabelled = (query: string): string => query.replace(/^\s*is[bs]n:?\s*(?=\d)/i, '');

export function isStandardNumber(query: string): boolean {
  return standardNumber(unlabelled(query)) !== undefined;
}

const phraseFrom = (text: string): string => wordsOf(text).split(' ', MOST_WORDS).join(' ');

/** Any text is a valid query: words, "phrases in quotes", prefixes* and standard numbers. */
export function parseQuery(query: string): SearchTerm[] {
  const whole = unlabelled(query);
  const pieces = standardNumber(whole) ? [whole] : whole.match(/["“][^"“”]+["”]\*?|[^\s"“”]+/g);
  const terms = (pieces ?? []).flatMap((piece, place, all): SearchTerm[] => {
    // Headings often drop an article, or have "&" for "and". Quotation marks insist on the word.
    if (place < all.length - 1 && /^\p{L}+$/u.test(piece)) {
      if (isArticle(piece) || piece.toLowerCase() === 'and') return [];
    }
    const number = standardNumber(piece.replace(/["“”]/g, ''));
    const other = number ?? (piece.match(INITIALS) ? wordsOf(piece.replaceAll('.', '')) : '');
    const prefix = piece.endsWith('*');
    // Commas and dashes part words as spaces do, so a heading can be pasted in as it is shown.
    const quoted = /^["“]/.test(piece);
    const parts = (number || quoted ? [piece] : piece.split(/--|[,;:/()]/)).filter(wordsOf);
    return parts.map((part, i) => {
      // "C++" asks for more than "C". Within a phrase the index has only the letter.
      const typed = quoted ? part : part.replace(SIGNED, signsSpelledOut);
      const others = quoted || prefix ? [] : otherSpellings(typed);
      const [phrase, ...more] = [typed, ...others].map(phraseFrom);
      return {
        phrases: [...new Set([phrase!, other, ...more].filter(Boolean))],
        prefix: prefix && i === parts.length - 1,
      };
    });
  });
  return [...new Map(terms.map((term) => [JSON.stringify(term), term])).values()].slice(
    0,
    MOST_TERMS,
  );
}
