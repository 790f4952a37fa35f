// Who made each change, when and why, and whether it has been accepted or reverted.
import type { LoggedChange } from '../../events/store/log.ts';
import type { ChangeMetadata } from '../../events/state/view.ts';
import type { Db } from '../database/db.ts';
import { sql, type Sql } from '../database/sql.ts';
import type { View } from './view.ts';

export const CHANGES: View = {
  schema: `
    CREATE TABLE changes (
      position INTEGER PRIMARY KEY, id TEXT NOT NULL UNIQUE, kind TEXT, at TEXT, summary TEXT,
      batch TEXT, reverts TEXT, reverted_by TEXT, accepted_by TEXT, idempotency TEXT, note TEXT
    ) STRICT;
    CREATE INDEX changes_by_batch ON changes (batch, summary, position) WHERE batch IS NOT NULL;
    CREATE INDEX changes_by_reverted ON changes (reverts) WHERE reverts IS NOT NULL;
    CREATE INDEX changes_by_key ON changes (idempotency) WHERE idempotency IS NOT NULL;
    CREATE TABLE authors (
      name TEXT COLLATE NOCASE, position INTEGER, PRIMARY KEY (name, position)
    ) STRICT, WITHOUT ROWID`,
  content: { changes: 'SELECT * FROM changes', authors: 'SELECT * FROM authors' },
};

/** A revert counts only while it is not itself reverted, so this goes back along the chain. */
function markReverted(db: Db, first: string | undefined): void {
  for (let id: string | null | undefined = first; id;) {
    id = db.value<string | null>(sql`UPDATE changes SET reverted_by = (
        SELECT later.id FROM changes later WHERE later.reverts = ${id} AND later.reverted_by IS NULL
        ORDER BY later.position DESC)
      WHERE id = ${id} RETURNING reverts`);
  }
}

export function writeChange(db: Db, { position, change }: LoggedChange): void {
  const { events, idempotency, ...note } = change;
  db.run(sql`INSERT INTO changes VALUES (
    ${position}, ${note.id}, ${note.kind}, ${note.at}, ${note.summary}, ${note.batch},
    ${note.reverts}, NULL, ${note.approvedBy}, ${idempotency?.key},
    ${JSON.stringify({ ...note, position })})`);
  for (const name of note.authors) {
    db.run(sql`INSERT OR IGNORE INTO authors VALUES (${name}, ${position})`);
  }
  markReverted(db, note.reverts);
}

export function markAccepted(db: Db, id: string, reviewer: string): void {
  db.run(sql`UPDATE changes SET accepted_by = ${reviewer} WHERE id = ${id}`);
}

export function accepterOf(db: Db, id: string): string | undefined {
  return (
    db.value<string | null>(sql`SELECT accepted_by FROM changes WHERE id = ${id}`) ?? undefined
  );
}

/** The changes that meet a condition, newest first. */
export function changesWhere(db: Db, condition: Sql, limit = -1): ChangeMetadata[] {
  return db
    .column<string>(
      sql`SELECT note FROM changes WHERE ${condition} ORDER BY position DESC LIMIT ${limit}`,
    )
    .map((note) => JSON.parse(note) as ChangeMetadata);
}

/** The position of the last change made by a time, in ISO 8601 and UTC. */
export function positionAt(db: Db, time: string): number {
  return changesWhere(db, sql`at <= ${time}`, 1)[0]?.position ?? 0;
}

/** The position of the change that was made under the digest of an Idempotency-Key. */
export function positionOfKey(db: Db, key: string): number | undefined {
  return db.value(sql`SELECT position FROM changes WHERE idempotency = ${key}`);
}
