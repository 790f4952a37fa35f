// The ways in which one word is rightly written. A search for any of them finds the others.
import { normalize } from './normalize.ts';

/** A letter with a sign that is part of its name: a key, or a programming language. */
export const SIGNED = /(?<![\p{L}\p{N}])\p{L}(?:[♭♯#]|\+\+)(?!\p{N})/gu;
const SIGNS: Record<string, string> = { '♭': 'flat', '♯': 'sharp', '#': 'sharp', '+': 'plus' };

export const signsSpelledOut = (text: string): string =>
  text.replace(/[♭♯#+]/g, (sign) => ` ${SIGNS[sign]}`);

export const closedUp = (text: string): string => text.replace(/(?<=[\p{L}\p{M}])-(?=\p{L})/gu, '');

/** How German and the Nordic languages write these letters where they cannot be typed. */
const DIGRAPHS: Record<string, string> = { ä: 'ae', ö: 'oe', ü: 'ue', å: 'aa', ø: 'oe' };
export const HAS_DIGRAPH = /[äöüåø]|\u0308|\u030a/i;

export const withDigraphs = (text: string): string =>
  HAS_DIGRAPH.test(text)
    ? text.normalize('NFC').replace(/[äöüåø]/gi, (letter) => DIGRAPHS[letter.toLowerCase()]!)
    : text;

/** British and American spellings. A word that this makes up finds nothing, and does no harm. */
const ENDINGS: [RegExp, string][] = [
  [/(?<=...)our(?=s?$|ed$|ing$|ful|ite|able|hood)/, 'or'],
  [/(?<=...)or(?=s?$|ed$|ing$|ful|ite|able|hood)/, 'our'],
  [/(?<=..[iy])s(?=e[sdr]?$|ing$|ation)/, 'z'],
  [/(?<=..[iy])z(?=e[sdr]?$|ing$|ation)/, 's'],
  [/(?<=(?:cent|theat|met|lit|fib|spect|somb|sab))re(?=s?$)/, 'er'],
  [/(?<=(?:cent|theat|met|lit|fib|spect|somb|sab))er(?=s?$)/, 're'],
  [/(?<=..log)ue(?=s?$)/, ''],
  [/(?<=..log)(?=s?$)/, 'ue'],
  [/(?<=(?:trav|mod|couns|lab|marv|jew)el)l(?=[eio])/, ''],
  [/(?<=(?:trav|mod|couns|lab|marv|jew)el)(?=[eio])/, 'l'],
  [/(?<=(?:def|off|lic|pret)en)c(?=e)/, 's'],
  [/(?<=(?:def|off|lic|pret)en)s(?=e)/, 'c'],
  [/ae(?=di[ac]|olog|val|mi[ac]|sth|colog)/, 'e'],
  [/(?<=encyclop|^p|orthop|arch|medi|an|leuk|gyn|pal)e(?=di[ac]|olog|val|mi[ac]|sth|colog)/, 'ae'],
];

const EQUIVALENTS = new Map(
  `grey gray; program programme; aluminium aluminum; plough plow; tyre tire; sulphur sulfur;
  ageing aging; judgement judgment; jewellery jewelry; saint st; mister mr; doctor dr; mount mt;
  versus vs; one 1; two 2; three 3; four 4; five 5; six 6; seven 7; eight 8; nine 9; ten 10;
  eleven 11; twelve 12; twenty 20; eighty 80; first 1st; second 2nd; third 3rd; fourth 4th;
  fifth 5th; sixth 6th; seventh 7th; eighth 8th; ninth 9th; tenth 10th; eighteenth 18th;
  nineteenth 19th; twentieth 20th`
    .split(/;\s+/)
    .map((pair) => pair.split(' ') as [string, string])
    .flatMap(([one, other]) => [[one, other] as const, [other, one] as const]),
);

/** The article, conjunctions and prepositions that Hebrew and Arabic join to the next word. */
const PREFIXES: [script: RegExp, article: string, prefixes: string[]][] = [
  [/^\p{sc=Hebrew}+$/u, 'ה', 'ה ו ב ל מ ש כ וה וב ול מה שה'.split(' ')],
  [/^\p{sc=Arabic}+$/u, 'ال', 'ال و ب ل وال بال لل فال كال'.split(' ')],
];
const SHORTEST_STEM = 3;

function prefixed(word: string): string[] {
  const [, article, prefixes = []] = PREFIXES.find(([script]) => script.test(word)) ?? [];
  const bare = article && word.startsWith(article) ? word.slice(article.length) : '';
  return [word, bare]
    .filter((stem) => stem.length >= SHORTEST_STEM)
    .flatMap((stem) => [stem, ...prefixes.map((prefix) => prefix + stem)]);
}

const LONGEST_WORD = 40;

/** Other forms of a word as it was typed. */
export function otherSpellings(typed: string): string[] {
  if (typed.length > LONGEST_WORD) return [];
  const word = normalize(typed);
  const forms = [
    closedUp(typed),
    withDigraphs(typed),
    EQUIVALENTS.get(word) ?? word,
    ...ENDINGS.map(([ending, other]) => word.replace(ending, other)),
    ...prefixed(word),
  ];
  return forms.filter((form) => form !== typed && form !== word);
}

const IRREGULAR = `man men; child children; mouse mice; foot feet; tooth teeth; goose geese;
  person people; index indices`
  .split(/;\s+/)
  .map((pair) => pair.split(' ') as [string, string]);

/** Each singular ending with its plural, in English and the Romance languages. */
const NUMBERS: [singular: string, plural: string][] = [
  ...IRREGULAR,
  ['y', 'ies'],
  ['f', 'ves'],
  ['fe', 'ves'],
  ['sis', 'ses'],
  ['al', 'aux'],
  ['au', 'aux'],
  ['eu', 'eux'],
  ['ion', 'iones'],
  ...['s', 'x', 'z', 'ch', 'sh', 'o'].map((end): [string, string] => [end, `${end}es`]),
];

/** What may be the plural of a normalized word, or its singular. */
export function otherNumbers(word: string): string[] {
  if (!/^[a-z]{3,}$/.test(word)) return [];
  const swapped = ([from, to]: string[]): string[] =>
    word.endsWith(from!) ? [word.slice(0, -from!.length) + to!] : [];
  const regular = /[^s]s$/.test(word) ? word.slice(0, -1) : `${word}s`;
  const others = NUMBERS.flatMap((pair) => [...swapped(pair), ...swapped(pair.toReversed())]);
  return [regular, ...others].filter((form) => form.length >= 3);
}
