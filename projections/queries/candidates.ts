// The headings that a name from elsewhere might mean. However common its words, few rows are read.
import type { EntityType } from '../../rules/entity.ts';
import type { SearchTerm } from '../../rules/text/search-words.ts';
import type { Db } from '../database/db.ts';
import { sql } from '../database/sql.ts';
import type { Order } from '../views/entries.ts';
import { headingsWith } from './matches.ts';

const MOST_HITS = 2000;

/** The entities of a type with a heading, variant or title that files from one key up to another. */
export function filedBetween(
  db: Db,
  where: { order: Order; type: EntityType; from: string; before: string },
  limit: number,
): string[] {
  const { order, type, from, before } = where;
  return db.column(sql`SELECT id FROM entries WHERE sequence = ${order} AND type = ${type}
    AND filing >= ${from} AND filing < ${before} ORDER BY filing LIMIT ${limit}`);
}

/** The shortest headings that have every term, from among the first that the index gives. */
export function shortestWith(
  db: Db,
  terms: SearchTerm[],
  types: readonly EntityType[],
  limit: number,
): string[] {
  if (terms.length === 0) return [];
  return db.column(sql`SELECT id FROM headings
    WHERE n IN (${headingsWith(terms)} LIMIT ${MOST_HITS}) AND +type IN (${types})
    ORDER BY length(heading), id LIMIT ${limit}`);
}

/** A few of the entities that link to one, by the first of the elements first. */
export function someLinkers(db: Db, n: number, elements: string[], limit: number): string[] {
  const ids = elements.flatMap((element) =>
    db.column<string>(sql`SELECT id FROM entities WHERE n IN (
      SELECT source FROM links WHERE target = ${n} AND element = ${element} LIMIT ${limit})`),
  );
  return [...new Set(ids)].slice(0, limit);
}
