// The catalog in ranges of ids, for a full harvest.
import type { Db } from '../../database/db.ts';
import { Sql, sql } from '../../database/sql.ts';

const TABLES = ['records', 'entities', 'withdrawals'].map((name) => new Sql(name));
/** Sorts after every id. */
const END = '\u{10ffff}';

/**
 * The ids after one that may be those of bibliographic records, in order. No table is read for
 * more than 500 rows, so there may be none and yet an `end` from which to go on.
 */
export function idRangeAfter(db: Db, after: string): { ids: string[]; end: string | undefined } {
  const [end] = TABLES.flatMap(
    (table) =>
      db.value<string>(
        sql`SELECT id FROM ${table} WHERE id > ${after} ORDER BY id LIMIT 1 OFFSET 499`,
      ) ?? [],
  ).sort();
  const inRange = sql`id > ${after} AND id <= ${end ?? END}`;
  const ids = db.column<string>(sql`SELECT id FROM records WHERE ${inRange} AND kind IS NULL
    UNION SELECT id FROM withdrawals WHERE ${inRange}
    UNION SELECT id FROM entities e WHERE ${inRange} AND +type = 'manifestation'
      AND NOT EXISTS (SELECT 1 FROM records WHERE entity = e.id AND kind IS NULL)
    ORDER BY id`);
  return { ids, end };
}

/** The ids and times of the next changes after a position. */
export function timesAfter(db: Db, position: number): { id: string; at: string }[] {
  return db.rows(
    sql`SELECT id, at FROM changes WHERE position > ${position} ORDER BY position LIMIT 5000`,
  );
}
