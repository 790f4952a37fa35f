import { normalize } from './normalize.ts';

/**
 * What can stand between two words of a filing key, in filing order. All file before any letter,
 * so everything under one name stays ahead of a longer name (Yee 0.6).
 */
export const BREAKS = {
  part: '\x01',
  subdivision: '\x02',
  qualifier: '\x03',
  surname: '\x04',
  word: ' ',
} as const;

/** A number files by its count of digits first, so 9 comes before 10. */
function numberKey(digits: string): string {
  const number = digits.replace(/^0+(?=\d)/, '');
  return String.fromCharCode(0x30 + Math.min(number.length, 40)) + number;
}

/** A romanized Arabic or Hebrew article is skipped in a name, as in "al-Matina". "El-Baz" has none. */
const ROMANIZED_ARTICLE = /^(?:al|el|ha|he)-(?=[\p{Lu}ʻʼ‘])/u;

function filed(whole: string): string {
  const text = whole.replace(ROMANIZED_ARTICLE, '');
  if (!/\d/.test(text)) return normalize(text);
  return normalize(text.replace(/(?<=\d),(?=\d{3}(?!\d))/g, '')).replace(/\d+/g, numberKey);
}

export function filingWords(text: string): string[] {
  const words = filed(text);
  return words ? words.split(BREAKS.word) : [];
}

/** The filing key of one part of a heading, which may have its own qualifiers and subdivisions. */
export function filingKey(text: string): string {
  if (!/[(,]|--/.test(text)) return filed(text);
  const keyOf = (part: string): string =>
    part
      .split(/ \(|, (?=(?:[bd]\. |ca\. |approximately |active |-)?\d{3,4}\??(?:-|$))/)
      .map(filed)
      .filter(Boolean)
      .join(BREAKS.qualifier);
  return text.split('--').map(keyOf).filter(Boolean).join(BREAKS.subdivision);
}

/** Everyone with one surname files ahead of a longer surname that begins with it. */
export function personalFilingKey(name: string): string {
  const [, surname, rest] = /^([^,(]+), (\D.*)$/.exec(name) ?? [];
  if (!surname || !rest) return filingKey(name);
  return [filingKey(surname), filingKey(rest)].filter(Boolean).join(BREAKS.surname);
}

/** Class numbers file digit by digit after the first number, since the rest are decimals. */
export function classNumberFilingKey(classNumber: string): string {
  const letters = /^[a-z]*/i.exec(classNumber)?.[0] ?? '';
  const rest = normalize(classNumber.slice(letters.length)).replace(/^\d+/, numberKey);
  return [letters.toLowerCase(), rest].filter(Boolean).join(BREAKS.word);
}
