// A personal name taken apart for comparing, from the text of a heading or a variant.
import { normalize, normalizedWords } from '../../text/normalize.ts';
import { memoize } from '../../text/memoize.ts';

export interface Life {
  born?: number | undefined;
  died?: number | undefined;
  /** A year of activity, where the dates give neither birth nor death. */
  active?: number | undefined;
}

export interface PersonalName extends Life {
  surname: string;
  /** In the fullest form that it gives. */
  forenames: string[];
  /** What was added to tell it from a namesake's: an occupation, "Jr.", an epithet. */
  additions: string;
}

const LONGEST_LIFE = 110;
const HONORIFICS = new Set('dame dr lady lord mme mr mrs ms prof rev sir'.split(' '));

function lifeIn(dates: string): Life {
  const [first, second] = (dates.match(/\d{3,4}/g) ?? []).map(Number);
  const century = /(\d{1,2})(?:st|nd|rd|th) cent/.exec(dates)?.[1];
  if (century) return { active: Number(century) * 100 - 50 };
  if (/\b(?:active|fl)\b/.test(dates)) return { active: first };
  if (/^(?:-|d\.|died)/.test(dates)) return { died: first };
  return { born: first, died: second };
}

/** Whether each of the fewer forenames is the other's, or its initial. */
export function couldAbbreviate(a: readonly string[], b: readonly string[]): boolean {
  const fits = (one: string, other = one): boolean =>
    one === other || one === other[0] || other === one[0];
  return a.length > 0 && b.length > 0 && a.every((one, i) => fits(one, b[i]));
}

function partsOf(text: string): PersonalName {
  const enclosed = [...text.matchAll(/\(([^()]*)\)/g)].map((found) => found[1]!);
  const pieces = text.replace(/\([^()]*\)/g, '').split(',');
  const isDate = (piece: string): boolean => /\d{3}|\dth cent/.test(piece);
  const dates = [...pieces.slice(1), ...enclosed].find(isDate) ?? '';
  const [first = '', second = '', ...rest] = pieces.filter((piece) => piece !== dates);
  const plain = (piece: string): string[] =>
    normalizedWords(piece).filter((one) => !HONORIFICS.has(one));

  // A name in direct order is compared as if it were inverted.
  const direct = second === '' ? normalizedWords(first) : undefined;
  const given = direct?.slice(0, -1) ?? plain(second);
  const others = enclosed.filter((piece) => piece !== dates).map(normalizedWords);
  const fuller = others.find((words) => couldAbbreviate(given, words) && words[0]!.length > 1);
  return {
    surname: direct?.at(-1) ?? normalize(first),
    forenames: fuller ?? given,
    additions: [...rest.map(plain), ...others.filter((one) => one !== fuller)].flat().join(' '),
    ...lifeIn(dates.trim()),
  };
}

export const personalName: typeof partsOf = memoize(partsOf);

export const isDated = ({ born, died, active }: Life): boolean => !!(born ?? died ?? active);

export const sameLife = (a: Life, b: Life): boolean =>
  !!a.born && !!a.died && a.born === b.born && a.died === b.died;

export function datesConflict(a: Life, b: Life): boolean {
  if ((['born', 'died'] as const).some((end) => a[end] && b[end] && a[end] !== b[end])) return true;
  const [born, died] = [a.born ?? b.born, a.died ?? b.died];
  const years = [born, a.active, b.active, died].flatMap((year) => year ?? []);
  const [first, last] = [Math.min(...years), Math.max(...years)];
  return last - first > LONGEST_LIFE || (born ?? first) > first || (died ?? last) < last;
}
