// The database in which an import keeps its work, so that memory stays flat. It is never reopened.
import { join } from 'node:path';
import { Db } from '../../../projections/database/db.ts';
import type { Sql } from '../../../projections/database/sql.ts';

export function openScratchDb(folder: string): Db {
  const db = new Db(join(folder, 'staging.sqlite'));
  db.connection.exec(`
    PRAGMA journal_mode = OFF; PRAGMA synchronous = OFF; PRAGMA cache_size = -50000;
    PRAGMA temp_store = FILE; BEGIN`);
  return db;
}

/**
 * The rows of a query, a page at a time, so that the database can be written meanwhile. The query
 * gives the rows after a `cursor`, in that order, with a limit.
 */
export function* paged<Row extends { cursor: Cursor }, Cursor = number>(
  db: Db,
  first: Cursor,
  after: (cursor: Cursor) => Sql,
): Generator<Row> {
  for (
    let rows = db.rows<Row>(after(first));
    rows.length > 0;
    rows = db.rows<Row>(after(rows.at(-1)!.cursor))
  )
    yield* rows;
}

export const parsed = <Value>(json: string | null | undefined): Value | undefined =>
  json ? (JSON.parse(json) as Value) : undefined;
