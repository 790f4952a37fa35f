// Where in the log each imported record is, the keys by which later records join its work, and
// the names in it that were taken for another form.
import type { RecordEvent } from '../../events/schemas/events.ts';
import type { RecordMetadata } from '../../events/state/view.ts';
import type { Db } from '../database/db.ts';
import { shortKey } from '../database/short-key.ts';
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
    ) STRICT, WITHOUT ROWID;
    CREATE TABLE joined_names (
      record TEXT, field INTEGER, entity TEXT, form TEXT, PRIMARY KEY (record, field, entity)
    ) STRICT, WITHOUT ROWID;
    CREATE INDEX joined_names_by_entity ON joined_names (entity, form);
    CREATE TABLE harvested (
      identifier TEXT, record TEXT, PRIMARY KEY (identifier, record)
    ) STRICT, WITHOUT ROWID`,
  content: {
    records: 'SELECT * FROM records',
    record_versions: 'SELECT * FROM record_versions',
    grouping_keys: 'SELECT * FROM grouping_keys',
    joined_names: 'SELECT * FROM joined_names',
    harvested: 'SELECT * FROM harvested',
  },
};

export function writeRecord(db: Db, { type, record }: RecordEvent, position: number): void {
  const { id, source, controlNumber, digest, grouping, harvestedAs } = record;
  if (type === 'record-withdrawn') {
    db.run(sql`DELETE FROM records WHERE id = ${id}`);
    db.run(sql`DELETE FROM joined_names WHERE record = ${id}`);
    db.run(sql`DELETE FROM harvested WHERE identifier = ${harvestedAs} AND record = ${id}`);
    for (const { key, entity } of grouping.keys) {
      db.run(sql`DELETE FROM grouping_keys
        WHERE key = ${shortKey(key)} AND entity = ${entity} AND record = ${id}`);
    }
    return;
  }
  db.run(sql`INSERT INTO records VALUES (
    ${id}, ${source}, ${controlNumber}, ${digest}, ${record.entity}, ${position},
    ${grouping.reason}, ${record.kind ?? null})`);
  if (harvestedAs) db.run(sql`INSERT INTO harvested VALUES (${harvestedAs}, ${id})`);
  db.run(sql`INSERT OR IGNORE INTO record_versions VALUES (${id}, ${digest}, ${position})`);
  for (const { key, entity } of grouping.keys) {
    db.run(sql`INSERT OR IGNORE INTO grouping_keys VALUES (${shortKey(key)}, ${entity}, ${id})`);
  }
  for (const { field, entity, form } of grouping.names ?? []) {
    db.run(sql`INSERT OR IGNORE INTO joined_names VALUES (${id}, ${field}, ${entity}, ${form})`);
  }
}

export function recordsWhere(db: Db, condition: Sql, limit?: number): RecordMetadata[] {
  // SQLite prepares a statement again each time that its limit is bound.
  const most = limit === undefined ? sql`` : sql`LIMIT ${limit}`;
  return db.rows(sql`
    SELECT id, source, control_number AS controlNumber, digest, entity, position, reason, kind
    FROM records WHERE ${condition} ORDER BY id ${most}`);
}

/** The forms that were taken for any of these names, the commonest first, each with one record. */
export function formsJoinedTo(
  db: Db,
  names: readonly string[],
): { form: string; records: number; record: string }[] {
  return db.rows(sql`SELECT form, count(DISTINCT record) AS records, min(record) AS record
    FROM joined_names WHERE entity IN (${names}) GROUP BY form ORDER BY 2 DESC, form`);
}

/** The changes that have logged this version of a record, newest first. */
export function loggingsOf(
  db: Db,
  { id, digest }: Pick<RecordMetadata, 'id' | 'digest'>,
): number[] {
  return db.column(sql`SELECT position FROM record_versions
    WHERE id = ${id} AND digest = ${digest} ORDER BY position DESC`);
}

/** A condition on the records that were logged with a key. */
export const loggedWithKey = (key: string): Sql =>
  sql`id IN (SELECT record FROM grouping_keys WHERE key = ${shortKey(key)})`;

/** The entities, still in the catalog, with which records were grouped under a key, the earliest first. */
export function groupedUnder(db: Db, key: string): string[] {
  return db.column(sql`SELECT entity FROM grouping_keys
    WHERE key = ${shortKey(key)} AND EXISTS (SELECT 1 FROM entities WHERE id = entity)
    GROUP BY entity ORDER BY min(record), entity`);
}
