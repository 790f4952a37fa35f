// Which descriptions in one work's tree a reader's search found, and which their limits leave.
import { parentsOf } from '../../rules/elements/index.ts';
import { parseQuery } from '../../rules/text/search-words.ts';
import { membersQuery } from '../sets/members.ts';
import { allOf, sql, type Sql } from '../database/sql.ts';
import { hasElement } from '../views/packed-statements.ts';
import type { Stored } from '../views/view.ts';
import { anyLimit, limitsCondition, type Limits } from '../sets/limits.ts';
import { described, type Field } from './matches.ts';
import type { Reader } from './reader.ts';

export interface Selection extends Limits {
  /** The keywords that led here. */
  q?: string | undefined;
  field?: Field | undefined;
  /** Only what has a copy or an address. */
  held?: boolean | undefined;
}

/** Conditions on a placement named `p`. */
export const IS_EDITION = sql`(SELECT type FROM headings WHERE n = p.entity) = 'manifestation'`;
export const IS_HELD = sql`(EXISTS (SELECT 1 FROM links
    WHERE target = p.entity AND element IN ('manifestation', 'also-contains'))
  OR (SELECT type = 'item' OR ${hasElement('url')} FROM entities WHERE n = p.entity))`;

function idsIn(reader: Reader, work: Stored, condition: Sql): string[] {
  return reader.db.column(sql`SELECT DISTINCT id FROM placements p JOIN entities ON n = p.entity
    WHERE p.work = ${work.n} AND ${condition}`);
}

function withAncestors(reader: Reader, ids: Iterable<string>): Set<string> {
  const all = new Set(ids);
  for (const id of all) for (const parent of parentsOf(reader.required(id))) all.add(parent);
  return all;
}

/**
 * The descriptions that have the most of the words, counting those of the levels above them, and
 * the entities that lead down to them. Words that the work itself has tell none of them apart.
 */
export function matchedIn(reader: Reader, work: Stored, { q = '', field }: Selection): Set<string> {
  const { sets } = reader;
  const hits = parseQuery(q)
    .map((term) => sets.under(described(sets, term, field), Int32Array.of(work.n)))
    .map((found) => new Set(idsIn(reader, work, sql`+p.entity IN (${membersQuery(found)})`)))
    .filter((ids) => !ids.has(work.id));
  const scored = [...new Set(hits.flatMap((ids) => [...ids]))].map((id) => {
    const line = [...withAncestors(reader, [id])];
    return { id, score: hits.filter((ids) => line.some((one) => ids.has(one))).length };
  });
  const best = scored.reduce((most, { score }) => Math.max(most, score), 0);
  const found = scored.filter(({ score }) => score === best).map(({ id }) => id);
  return withAncestors(reader, found);
}

/** The descriptions that meet the limits, and those that lead to them. Undefined if unlimited. */
export function survivorsIn(
  reader: Reader,
  work: Stored,
  limits: Selection,
): Set<string> | undefined {
  if (!anyLimit(limits) && !limits.held) return undefined;
  const condition = allOf(limitsCondition(limits), limits.held ? IS_HELD : undefined);
  return withAncestors(reader, idsIn(reader, work, condition));
}
