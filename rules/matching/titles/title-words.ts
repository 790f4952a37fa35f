// A title as the words that two catalogers would both have transcribed.
import { normalize } from '../../text/normalize.ts';
import { wordSet } from '../comparison.ts';
import { isOneEditApart } from './spelling.ts';

/** Catalogers drop, add and abbreviate these. */
const MINOR = wordSet(`a an the and of in on to for by with from at or its etc being
  le la les de des du et el los las y del der die das und von il di og och`);

const AFTER_A_KEY = wordSet('major minor flat sharp dur moll');
const LETTERED = wordSet(
  'part section series appendix annex type class group level vitamin hepatitis',
);

const NUMBERS: Record<string, string> = Object.fromEntries(
  [
    'one first 1st premiere erste',
    'two second 2nd 2d deuxieme zweite segunda ii',
    'three third 3rd 3d troisieme dritte tercera iii',
    'four fourth iv',
    'five fifth',
    'six sixth vi',
    'seven seventh vii',
    'eight eighth viii',
    'nine ninth ix',
    'ten tenth',
    'eleven eleventh xi',
    'twelve twelfth xii',
    'thirteen thirteenth xiii',
    'fourteen fourteenth xiv',
    'fifteen fifteenth xv',
    'sixteen sixteenth xvi',
    'seventeen seventeenth xvii',
    'eighteen eighteenth xviii',
    'nineteen nineteenth xix',
    'twenty twentieth xx',
  ].flatMap((forms, i) => forms.split(' ').map((form) => [form, String(i + 1)])),
);

/** “Second”, “2nd”, “II” and “2” are all “2”. Any other word is given back as it is. */
export function asNumber(word: string): string {
  if (Object.hasOwn(NUMBERS, word)) return NUMBERS[word]!;
  if (word >= 'a') return word;
  return /^0*(\d+)(?:st|nd|rd|th|d|e|a)?$/.exec(word)?.[1] ?? word;
}

/** Han and kana are written without spaces, so each character counts as a word. */
const UNSPACED = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}]/gu;

export function titleWords(text: string): string[] {
  const normal = normalize(text.replaceAll('&', ' '));
  const spaced = /[^ -~]/.test(normal) ? normal.replace(UNSPACED, ' $& ') : normal;
  const all = spaced.split(' ').filter(Boolean);
  // "A" is no article in "Appendix A" or "in A major".
  const telling = all.filter(
    (word, i) =>
      !MINOR.has(word) ||
      (word.length === 1 &&
        i > 0 &&
        (AFTER_A_KEY.has(all[i + 1] ?? 'major') || LETTERED.has(all[i - 1]!))),
  );
  return (telling.length > 0 ? telling : all).map(asNumber);
}

/** Whether a word tells a part, key or year from another, however little it differs. */
export const isNumbering = (word: string): boolean => /\d|^[a-z]$/.test(word);

function sameWord(a: string, b: string): boolean {
  if (a === b) return true;
  if (a[0] !== b[0] || Math.abs(a.length - b.length) > 2) return false;
  if (isNumbering(a) || isNumbering(b)) return false;
  if (`${a}s` === b || `${b}s` === a) return true;
  // "Inorganic" is not "organic" mistyped, and a slip seldom falls on the first letter.
  return Math.min(a.length, b.length) >= 5 && a[0] === b[0] && isOneEditApart(a, b);
}

export interface Alignment {
  shared: number;
  /** The words of each that the other lacks, up to the last word that they share. */
  within: [string[], string[]];
  /** The words of each after that. */
  after: [string[], string[]];
}

/** How far ahead a word is sought, when one title has words that the other leaves out. */
const REACH = 12;

/** How many words of each make the next word of both, as “hand book” does “handbook”. */
function step(a: readonly string[], i: number, b: readonly string[], j: number) {
  const [one, other] = [a[i], b[j]];
  if (one === undefined || other === undefined) return undefined;
  if (one === other) return [1, 1] as const;
  if (one[0] !== other[0]) return undefined;
  if (one + a[i + 1] === other && !/\d/.test(other)) return [2, 1] as const;
  if (other + b[j + 1] === one && !/\d/.test(one)) return [1, 2] as const;
  return sameWord(one, other) ? ([1, 1] as const) : undefined;
}

/** Lays two titles side by side, word for word. */
export function align(a: readonly string[], b: readonly string[]): Alignment {
  const within: Alignment['within'] = [[], []];
  let [i, j, shared] = [0, 0, 0];
  search: while (i < a.length && j < b.length) {
    for (let skipped = 0; skipped <= REACH; skipped++) {
      for (let x = 0; x <= skipped; x++) {
        const y = skipped - x;
        const taken = step(a, i + x, b, j + y);
        if (!taken) continue;
        within[0].push(...a.slice(i, i + x));
        within[1].push(...b.slice(j, j + y));
        [i, j] = [i + x + taken[0], j + y + taken[1]];
        shared++;
        continue search;
      }
    }
    break;
  }
  return { shared, within, after: [a.slice(i), b.slice(j)] };
}

/** Whether two titles are one but for spelling, spacing and minor words. */
export function spelledAlike(a: readonly string[], b: readonly string[]): boolean {
  const { within, after } = align(a, b);
  return [...within, ...after].every(({ length }) => length === 0);
}

/** Whether two subtitles could be one, transcribed more and less fully. */
export function couldAbridge(a: readonly string[], b: readonly string[]): boolean {
  const { shared, within, after } = align(a, b);
  const [one, other] = [0, 1].map((side) => [...within[side]!, ...after[side]!]);
  if (one!.some(isNumbering) && other!.some(isNumbering)) return false;
  return shared > 0 && Math.min(one!.length, other!.length) <= Math.floor(shared / 6);
}

/** Whether two titles are one as two catalogers transcribe it. One may go on into its subtitle. */
export function isOneTitle(a: string, b: string): boolean {
  const [one, other] = [titleWords(a), titleWords(b)];
  const { shared, within } = align(one, other);
  // Words put before a title make another of it, where a word that is spelt otherwise does not.
  const opensAlike = within[0][0] !== one[0] && within[1][0] !== other[0];
  const respelled = within[0].length === within[1].length;
  return shared >= 0.7 * Math.min(one.length, other.length) && (opensAlike || respelled);
}
