// Whether two forms could be one name. A form alone never proves it: that takes a shared book.
import type { EntityType } from '../../entity.ts';
import { withoutAnyArticle } from '../../text/articles.ts';
import { normalize, normalizedWords } from '../../text/normalize.ts';
import { wordSet } from '../comparison.ts';
import { isOneEditApart } from '../titles/spelling.ts';
import { datesConflict, isDated, personalName, sameLife } from './personal-name.ts';
import type { PersonalName } from './personal-name.ts';

/** A body has its whole name as its surname, and no forenames. */
export interface NameProfile extends PersonalName {
  body?: true;
}

/**
 * `compatible`: one says less than the other. `respelled`: the surname differs by a slip, an ending
 * or a transliteration. `mistyped`: a forename does. `conflicting`: they cannot be one.
 */
export type NameLikeness = 'compatible' | 'respelled' | 'mistyped' | 'unlike' | 'conflicting';

const PLACEHOLDERS = wordSet(`various authors artists performers anonymous anon unknown author none
  not available na diverse divers varios autores vv aa anonyme anonimo anonym ukjent unbekannt
  verschiedene others`);

/** Whether a name, such as “Various”, stands for nobody in particular. */
export const isPlaceholder = (name: string): boolean =>
  normalizedWords(name.replace(/\b(\p{L})[./] ?(?=\p{L}\b)/gu, '$1')).every((word) =>
    PLACEHOLDERS.has(word),
  );

const INCORPORATION = / (?:inc|incorporated|ltd|limited|llc|plc|gmbh|ag|sa|bv|ab|as)$/;
const ABBREVIATED = new Map(
  Object.entries({ dept: 'department', co: 'company', corp: 'corporation', assn: 'association' }),
);

function bodyName(heading: string): NameProfile {
  const [, name = heading, addition = ''] = /^(.*\S) \(([^()]*)\)$/.exec(heading) ?? [];
  const words = normalizedWords(withoutAnyArticle(name).replaceAll('&', 'and'));
  const surname = words.map((word) => ABBREVIATED.get(word) ?? word).join(' ');
  return {
    body: true,
    surname: surname.replace(INCORPORATION, ''),
    forenames: [],
    additions: normalize(addition),
  };
}

export function nameProfile(type: EntityType, heading: string): NameProfile {
  return type === 'corporate-body' || type === 'conference'
    ? bodyName(heading)
    : personalName(heading);
}

/** Whether a form has something that was added to tell one bearer of the name from another. */
export const isSpecific = (name: NameProfile): boolean => isDated(name) || name.additions !== '';

/** Each forename is the other's, its initial or its opening, as “Geo” is of “George”. */
function forenamesFit(a: readonly string[], b: readonly string[], mistyped = false): boolean {
  return a.every((one, i) => {
    const other = b[i] ?? one;
    const [short, long] = one.length < other.length ? [one, other] : [other, one];
    // "Paula" is not "Paul" written out.
    const shortened = short.length === 1 || long.length - short.length > 1 || short === long;
    return (shortened && long.startsWith(short)) || (mistyped && isOneEditApart(one, other));
  });
}

const closedUp = ({ surname }: NameProfile): string => surname.replaceAll(' ', '');
const allWords = ({ surname, forenames }: NameProfile): string =>
  [...surname.split(' '), ...forenames].sort().join();

/** Endings that some languages add to a woman's surname, or to any foreign one. */
const ENDING = /^(?:ova|ow[ae]|as|is|s|a)$/;

function couldBeRespelled(a: string, b: string): boolean {
  const [short, long] = a.length < b.length ? [a, b] : [b, a];
  if (short.length < 5) return false;
  return isOneEditApart(a, b) || (long.startsWith(short) && ENDING.test(long.slice(short.length)));
}

export function compareNames(a: NameProfile, b: NameProfile): NameLikeness {
  const added = a.additions && b.additions;
  const rivalAdditions =
    added && !a.additions.includes(b.additions) && !b.additions.includes(a.additions);
  if (a.body !== b.body || datesConflict(a, b)) return 'conflicting';
  if (rivalAdditions && !sameLife(a, b)) return 'conflicting';
  // Dates are added to a body's name just because another body has had it.
  if (a.body && a.additions !== b.additions && /\d{4}/.test(a.additions + b.additions))
    return 'unlike';
  if (a.body) return a.surname === b.surname ? 'compatible' : 'unlike';
  if (allWords(a) === allWords(b)) return 'compatible';
  const [one, other] = [closedUp(a), closedUp(b)];
  const [first, second] = [a.forenames[0] ?? '', b.forenames[0] ?? ''];
  if (one === other && forenamesFit(a.forenames, b.forenames)) return 'compatible';
  if (sameLife(a, b)) {
    const related = one.slice(0, 3) === other.slice(0, 3) && first[0] === second[0];
    if (related || (first.length > 1 && first === second)) return 'respelled';
  }
  if (one === other)
    return forenamesFit(a.forenames, b.forenames, true) ? 'mistyped' : 'conflicting';
  if (!first || !second || !forenamesFit(a.forenames, b.forenames)) return 'unlike';
  if (!couldBeRespelled(one, other)) return 'unlike';
  return first === second && first.length > 1 ? 'respelled' : 'mistyped';
}
