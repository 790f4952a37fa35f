// The sets of entities that a query's words find.
import type { Step } from '../../rules/displays/arrays.ts';
import { ELEMENTS, PARENT_LINKS } from '../../rules/elements/index.ts';
import type { SearchTerm } from '../../rules/text/search-words.ts';
import { intersection, NONE, union, type Members } from '../sets/members.ts';
import type { Sets } from '../sets/sets.ts';
import { matchQuery } from '../sets/stored.ts';
import type { Sql } from '../database/sql.ts';
import { matchOf } from '../views/word-index.ts';
import { TO_WORKS } from './paths.ts';

/** `responsibility` searches only the names as they stand on the items (Yee 13.6). */
export const FIELDS = ['responsibility'] as const;
export type Field = (typeof FIELDS)[number];

const matchOfAll = (terms: SearchTerm[]): string => terms.map(matchOf).join(' AND ');

/** The entities whose heading, or a variant of it, has every term. */
export function headingsWith(terms: SearchTerm[]): Sql {
  return matchQuery('heading_words', matchOfAll(terms));
}

export function headed(sets: Sets, terms: SearchTerm[]): Members {
  return sets.matching('heading_words', matchOfAll(terms));
}

/** Texts count too, since a note may link to an entity. */
const ELEMENT_KEYS = new Set(Object.values(ELEMENTS).flatMap((rows) => rows.map(({ key }) => key)));
const TO_LINKERS: Step = {
  way: 'back',
  elements: [...ELEMENT_KEYS].filter((key) => !PARENT_LINKS.includes(key)),
};

function sourcesOf(sets: Sets, term: SearchTerm, field: Field | undefined): Members[] {
  if (field) return [sets.matching('keywords', `${field} : ${matchOf(term)}`)];
  return [sets.matching('keywords', matchOf(term)), sets.step(headed(sets, [term]), TO_LINKERS)];
}

/** The descriptions that have a term in their own text, or in a heading that they link to. */
export function described(sets: Sets, term: SearchTerm, field: Field | undefined): Members {
  return union(...sourcesOf(sets, term, field));
}

/** The works that have each term somewhere in their tree. A field's terms must stand together. */
export function worksWith(sets: Sets, terms: SearchTerm[], field: Field | undefined): Members {
  const worksOf = (members: Members): Members => sets.step(members, TO_WORKS);
  if (field) return worksOf(intersection(...terms.map((term) => described(sets, term, field))));
  const isAbsent = (term: SearchTerm): boolean =>
    headed(sets, [term]).length === 0 && sets.matching('keywords', matchOf(term)).length === 0;
  if (terms.length > 1 && terms.some(isAbsent)) return NONE;
  // There are far fewer works than descriptions, so the sets are joined after the step.
  const worksHaving = (term: SearchTerm): Members =>
    sets.remembered(`works ${matchOf(term)}`, () =>
      union(...sourcesOf(sets, term, field).map(worksOf)),
    );
  return intersection(...terms.map(worksHaving));
}
