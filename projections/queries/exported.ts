// Which entities an export covers.
import { HEADING_LINKS, PARENT_LINKS, parentsOf } from '../../rules/elements/index.ts';
import type { EntityType } from '../../rules/entity.ts';
import { ancestorsOf } from '../../rules/lineage.ts';
import type { Db } from '../database/db.ts';
import { sql } from '../database/sql.ts';
import { limitsCondition, type Limits } from '../sets/limits.ts';
import { worksUnder } from './paths.ts';
import type { Reader } from './reader.ts';

/** Ids sort by time, so records that were logged together come together. */
export function idsAfter(
  db: Db,
  types: readonly EntityType[],
  after: string,
  limit: number,
): string[] {
  return db.column(sql`SELECT e.id FROM entities e CROSS JOIN headings h ON h.n = e.n
    WHERE e.id > ${after} AND e.type IN (${types}) ORDER BY e.id LIMIT ${limit}`);
}

/** The manifestations of a description, or of the works under a work, name or subject. */
export function manifestationsUnder(reader: Reader, id: string, limits: Limits = {}): string[] {
  const entity = reader.entity(id);
  if (!entity) return [];
  if (entity.type === 'item') return parentsOf(entity);
  const children = (set: ReturnType<typeof sql>) =>
    sql`SELECT source FROM links WHERE target IN (${set}) AND element IN (${PARENT_LINKS})`;
  const own = sql`SELECT ${entity.n}`;
  const which = ['expression', 'title-manifestation', 'serial-title', 'manifestation'].includes(
    entity.type,
  )
    ? sql`p.entity IN (${own} UNION ${children(own)} UNION ${children(children(own))})`
    : sql`p.work IN (${worksUnder(entity)})`;
  const placed = reader.db.column<string>(sql`SELECT DISTINCT h.id FROM placements p
    CROSS JOIN headings h ON h.n = p.entity
    WHERE ${which} AND h.type = 'manifestation' AND ${limitsCondition(limits)}`);
  // A manifestation that embodies nothing yet has no placement.
  return entity.type === 'manifestation' && parentsOf(entity).length === 0 ? [entity.id] : placed;
}

/** An entity, the levels above it, what they link to, and whatever those headings are built on. */
export function headingsUsedBy(reader: Reader, id: string): string[] {
  const entity = reader.entity(id);
  if (!entity) return [];
  const parents = parentsOf(entity).flatMap((one) => reader.entity(one) ?? []);
  const levels = [entity, ...parents, ...parents.flatMap((one) => ancestorsOf(one, reader.entity))];
  const used = new Set(
    levels.flatMap((one) => [one.id, ...one.statements.flatMap(({ target }) => target ?? [])]),
  );
  for (const one of used) {
    for (const { element, target } of reader.entity(one)?.statements ?? []) {
      if (target && HEADING_LINKS.includes(element)) used.add(target);
    }
  }
  return [...used];
}
