// The sets of entities that a query's words find.
import { PARENT_LINKS } from '../../rules/elements/index.ts';
import type { SearchTerm } from '../../rules/search-words.ts';
import { joined, sql, type Sql } from '../sql.ts';
import { matchOf } from '../views/word-index.ts';
import { worksOf } from './paths.ts';

/** `responsibility` searches only the names as they stand on the items (Yee 13.6). */
export const FIELDS = ['responsibility'] as const;
export type Field = (typeof FIELDS)[number];

/** The entities whose heading, or a variant of it, has every term. */
export function headingsWith(terms: SearchTerm[]): Sql {
  const match = terms.map(matchOf).join(' AND ');
  return sql`SELECT rowid FROM heading_words WHERE heading_words MATCH ${match}`;
}

/** The descriptions that have a term in their own text, or in a heading that they link to. */
export function descriptionsWith(term: SearchTerm, field: Field | undefined): Sql {
  const own = (match: string): Sql => sql`SELECT rowid FROM keywords WHERE keywords MATCH ${match}`;
  if (field) return own(`${field} : ${matchOf(term)}`);
  return sql`${own(matchOf(term))} UNION ALL SELECT source FROM links
    WHERE target IN (${headingsWith([term])}) AND element NOT IN (${PARENT_LINKS})`;
}

/** The works that have every term somewhere in their tree. A field's terms must stand together. */
export function worksWith(terms: SearchTerm[], field: Field | undefined): Sql {
  const sets = terms.map((term) => descriptionsWith(term, field));
  return field ? worksOf(joined('INTERSECT', sets)) : joined('INTERSECT', sets.map(worksOf));
}
