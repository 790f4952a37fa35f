// Where in the log each imported record is, and the keys by which later records join its work.
import type { RecordEvent } from '../../events/schemas/events.ts';
import type { RecordMetadata } from '../../events/state/view.ts';
import type { Db } from '../database/db.ts';
import { sql, type Sql } from '../database/sql.ts';
import type { View } from './view.ts';

export const RECORDS: View = {
  schema: `
    CREATE TABLE records (
      id TEXT PRIMARY KEY, source TEXT, control_number TEXT, digest TEXT, entity TEXT,
      position INTEGER, reason TEXT, kind TEXT
    ) STRICT, WITHOUT ROWID;
    CREATE INDEX records_by_number ON records (coalesce(control_number, digest), source);
    CREATE INDEX records_by_entity ON records (entity);
    CREATE TABLE record_versions (
      id TEXT, digest TEXT, position INTEGER, PRIMARY KEY (id, digest, position)
    ) STRICT, WITHOUT ROWID;
    CREATE TABLE grouping_keys (
      key TEXT, entity TEXT, record TEXT, PRIMARY KEY (key, entity, record)
    ) STRICT, WITHOUT ROWID`,
  content: {
    records: 'SELECT * FROM records',
    record_versions: 'SELECT * FROM record_versions',
    grouping_keys: 'SELECT * FROM grouping_keys',
  },
};

export function writeRecord(db: Db, { type, record }: RecordEvent, position: number): void {
  const { id, source, controlNumber, digest, grouping } = record;
  if (type === 'record-withdrawn') {
    db.run(sql`DELETE FROM records WHERE id = ${id}`);
    for (const { key, entity } of grouping.keys) {
      db.run(sql`DELETE FROM grouping_keys
        WHERE key = ${key} AND entity = ${entity} AND record = ${id}`);
    }
    return;
  }
  db.run(sql`INSERT INTO records VALUES (
    ${id}, ${source}, ${controlNumber}, ${digest}, ${record.entity}, ${position},
    ${grouping.reason}, ${record.kind ?? null})`);
  db.run(sql`INSERT OR IGNORE INTO record_versions VALUES (${id}, ${digest}, ${position})`);
  for (const { key, entity } of grouping.keys) {
    db.run(sql`INSERT OR IGNORE INTO grouping_keys VALUES (${key}, ${entity}, ${id})`);
  }
}

export function recordsWhere(db: Db, condition: Sql, limit?: number): RecordMetadata[] {
  // SQLite prepares a statement again each time that its limit is bound.
  const most = limit === undefined ? sql`` : sql`LIMIT ${limit}`;
  return db.rows(sql`
    SELECT id, source, control_number AS controlNumber, digest, entity, position, reason, kind
    FROM records WHERE ${condition} ORDER BY id ${most}`);
}

/** The changes that have logged this version of a record, newest first. */
export function loggingsOf(
  db: Db,
  { id, digest }: Pick<RecordMetadata, 'id' | 'digest'>,
): number[] {
  return db.column(sql`SELECT position FROM record_versions
    WHERE id = ${id} AND digest = ${digest} ORDER BY position DESC`);
}

/** The entities, still in the catalog, with which records were grouped under a key, the earliest first. */
export function groupedUnder(db: Db, key: string): string[] {
  return db.column(sql`SELECT entity FROM grouping_keys
    WHERE key = ${key} AND EXISTS (SELECT 1 FROM entities WHERE id = entity)
    GROUP BY entity ORDER BY min(record), entity`);
}
