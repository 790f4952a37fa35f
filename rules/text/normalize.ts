import { memoize } from './memoize.ts';

const SPELLED_OUT: Record<string, string> = {
  æ: 'ae',
  œ: 'oe',
  ø: 'o',
  đ: 'd',
  ð: 'd',
  þ: 'th',
  ł: 'l',
  ı: 'i',
  ß: 'ss',
  ħ: 'h',
  ς: 'σ',
};

// Marks go only where they are optional in writing. In Devanagari or kana they make another word,
// and so does the breve of Cyrillic short i.
const OPTIONAL_MARKS =
  /(?<=[\p{sc=Latin}\p{sc=Greek}\p{sc=Hebrew}\p{sc=Arabic}\p{N}\p{P}\s]|^)\p{M}+/gu;
const CYRILLIC_MARKS = /(?<=\p{sc=Cyrillic}\p{M}*)[^\P{M}\u0306]/gu;
const DELETED = /['[\]|`´‘’ʹʺʻʼʾʿ\u0640\p{Cf}]/gu;
const BETWEEN_WORDS = /[^\p{L}\p{N}\p{M}&+#@♭♯]+/gu;

/** Lower case, without the accents and apostrophes that readers leave out. Punctuation stays. */
function fold(text: string): string {
  return text
    .replace(DELETED, '')
    .normalize('NFKD')
    .toLowerCase()
    .replace(OPTIONAL_MARKS, '')
    .replace(CYRILLIC_MARKS, '')
    .replace(/[æœøđðþłıßħς]/g, (letter) => SPELLED_OUT[letter] ?? letter)
    .normalize('NFC');
}

const normalizeUnicode = memoize((text) => fold(text).replace(BETWEEN_WORDS, ' ').trim());

/** NACO normalization: the form in which two headings are compared. */
export function normalize(text: string): string {
  if (/[^ -~]/.test(text)) return normalizeUnicode(text);
  const lower = text.toLowerCase();
  if (!/[^a-z\d ]| {2}/.test(lower)) return lower.trim();
  return lower
    .replace(/['[\]|`]/g, '')
    .replace(/[^a-z\d&+#@]{2,}|[^a-z\d&+#@ ]/g, ' ')
    .trim();
}

export const normalizedWords = (text: string): string[] =>
  normalize(text).split(' ').filter(Boolean);

/** NACO keeps a name's first comma, so "Li, Po" and "Li Po" are two names. */
export function normalizeName(name: string): string {
  const [surname = '', ...rest] = name.split(',');
  return [normalize(surname), normalize(rest.join(','))].filter(Boolean).join(', ');
}
