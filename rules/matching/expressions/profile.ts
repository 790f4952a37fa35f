// What tells one expression of a work from another (Yee 2.1), from a record or an entity alike.
import type { Value } from '../../entity.ts';
import { yearOf } from '../../text/dates.ts';
import { normalize } from '../../text/normalize.ts';
import { editionIn } from '../editions/profile.ts';
import { creditOf, creditsIn } from './credits.ts';

/** A serial's editors come and go, and it stays one expression. */
const OF_A_SERIAL = ['language', 'content', 'version'];
const TERMS = `sung-language subtitle-language performance-date recording-date medium key
  modification edition`
  .split(/\s+/)
  .concat(OF_A_SERIAL);

/** The elements that bear on which expression a record is of. */
export const IDENTIFYING: readonly string[] = [
  ...TERMS,
  'contributor',
  'expression-responsibility',
];

export interface ExpressionProfile {
  /** Two expressions of a work are the same if these are. */
  key: string;
  credits: string[];
}

function termOf({ element, text = '' }: Value): string | undefined {
  // Whether it is a translation follows from its language.
  if (element === 'modification' && text === 'translation') return undefined;
  if (element === 'recording-date') return String(yearOf(text) ?? text);
  if (element !== 'edition') return normalize(text);
  const { edition, editionWords } = editionIn(text);
  const [number = '1'] = edition?.split(' ') ?? [];
  if (number !== '1') return `edition ${number}`;
  const kinds = editionWords.filter((kind) => kind !== 'abridged');
  return editionWords.length > 0 ? kinds.join(' ') || undefined : normalize(text);
}

/**
 * `nameOf` gives the name that a contributor's link leads to. `creators` are the names of the work's
 * own, whom a statement such as “written and illustrated by” credits again.
 */
export function expressionProfile<Said extends Value>(
  values: readonly Said[],
  nameOf: (value: Said) => string,
  { serial = false, creators = [] as readonly string[] } = {},
): ExpressionProfile {
  const main = values.filter(({ script }) => !script);
  const terms = main
    .filter(({ element }) => (serial ? OF_A_SERIAL : TERMS).includes(element))
    .flatMap((value) => termOf(value) ?? []);
  const said = (element: string): Said[] =>
    serial ? [] : main.filter((one) => one.element === element);
  const entered = said('contributor').map((value) => creditOf(nameOf(value)));
  const known = [...entered, ...creators.map(creditOf)];
  // A title page may give another forename, or only the last part of a surname.
  const stated = said('expression-responsibility')
    .flatMap(({ text = '' }) => creditsIn(text))
    .filter((credit) => !known.some((one) => one.split(' ')[0] === credit.split(' ')[0]));
  const credits = [...new Set([...entered, ...stated])].sort();
  return { key: [...[...new Set(terms)].sort(), '', ...credits].join('|'), credits };
}
