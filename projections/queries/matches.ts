// The sets of entities that a query's words find.
import type { Step } from '../../rules/displays/arrays.ts';
import { ELEMENTS, PARENT_LINKS } from '../../rules/elements/index.ts';
import type { SearchTerm } from '../../rules/search-words.ts';
import { common, union, type Members } from '../sets/members.ts';
import type { Sets } from '../sets/sets.ts';
import { matchQuery } from '../sets/stored.ts';
import type { Sql } from '../sql.ts';
import { matchOf } from '../views/word-index.ts';
import { TO_WORKS } from './paths.ts';

/** `responsibility` searches only the names as they stand on the items (Yee 13.6). */
export const FIELDS = ['responsibility'] as const;
export type Field = (typeof FIELDS)[number];

const allOf = (terms: SearchTerm[]): string => terms.map(matchOf).join(' AND ');

/** The entities whose heading, or a variant of it, has every term. */
export function headingsWith(terms: SearchTerm[]): Sql {
  return matchQuery('heading_words', allOf(terms));
}

export function headed(sets: Sets, terms: SearchTerm[]): Members {
  return sets.matching('heading_words', allOf(terms));
}

const LINKS = new Set(Object.values(ELEMENTS).flatMap((rows) => rows.map(({ key }) => key)));
const TO_LINKERS: Step = {
  way: 'back',
  elements: [...LINKS].filter((key) => !PARENT_LINKS.includes(key)),
};

/** The descriptions that have a term in their own text, or in a heading that they link to. */
export function described(sets: Sets, term: SearchTerm, field: Field | undefined): Members {
  if (field) return sets.matching('keywords', `${field} : ${matchOf(term)}`);
  const own = sets.matching('keywords', matchOf(term));
  return union(own, sets.step(headed(sets, [term]), TO_LINKERS));
}

/** The works that have one of each set somewhere in their tree. A field's terms must stand together. */
export function worksWith(sets: Sets, each: Members[], field: Field | undefined): Members {
  if (field) return sets.step(common(...each), TO_WORKS);
  return common(...each.map((set) => sets.step(set, TO_WORKS)));
}
