// Who changed what and when. A revision holds the events that undo it, so any earlier state of an
// entity is found by working back from today's, and a new entity costs no second copy.
import { evolve, invert } from '../../events/evolve.ts';
import type { EntityEvent } from '../../events/schemas.ts';
import type { LoggedChange } from '../../events/store/log.ts';
import type { ChangeNote } from '../../events/view.ts';
import type { Entity } from '../../rules/entity.ts';
import type { Db } from '../db.ts';
import { sql, type Sql } from '../sql.ts';
import type { View } from './view.ts';

export const HISTORY: View = {
  schema: `
    CREATE TABLE changes (
      position INTEGER PRIMARY KEY, id TEXT NOT NULL UNIQUE, kind TEXT, batch TEXT, reverts TEXT,
      note TEXT
    ) STRICT;
    CREATE INDEX changes_by_batch ON changes (batch) WHERE batch IS NOT NULL;
    CREATE INDEX changes_by_reverted ON changes (reverts) WHERE reverts IS NOT NULL;
    CREATE TABLE revisions (
      entity TEXT, position INTEGER, place INTEGER, undo TEXT, PRIMARY KEY (entity, position)
    ) STRICT, WITHOUT ROWID;
    CREATE INDEX revisions_by_change ON revisions (position, place)`,
  content: { changes: 'SELECT * FROM changes', revisions: 'SELECT * FROM revisions' },
};

export function writeChange(
  db: Db,
  { position, change }: LoggedChange,
  eventsByEntity: Map<string, EntityEvent[]>,
): void {
  const { events, ...note } = change;
  db.run(sql`INSERT INTO changes VALUES (
    ${position}, ${note.id}, ${note.kind}, ${note.batch}, ${note.reverts},
    ${JSON.stringify({ ...note, position })})`);
  let place = 0;
  for (const [id, own] of eventsByEntity) {
    const undo = own[0]?.type === 'entity-created' ? null : own.toReversed().map(invert);
    db.run(sql`INSERT INTO revisions
      VALUES (${id}, ${position}, ${place++}, ${undo && JSON.stringify(undo)})`);
  }
}

export function rewind(
  db: Db,
  id: string,
  today: Entity | undefined,
  position: number,
): Entity | undefined {
  const undos = db.column<string | null>(sql`SELECT undo FROM revisions
    WHERE entity = ${id} AND position > ${position} ORDER BY position DESC`);
  return undos.reduce<Entity | undefined>(
    (entity, undo) =>
      undo === null ? undefined : (JSON.parse(undo) as EntityEvent[]).reduce(evolve, entity),
    today,
  );
}

export function revisionsOf(db: Db, id: string): number[] {
  return db.column(sql`SELECT position FROM revisions WHERE entity = ${id} ORDER BY position DESC`);
}

/** The entities that a change touched, in the order of its events. */
export function touchedBy(db: Db, position: number): string[] {
  return db.column(sql`SELECT entity FROM revisions WHERE position = ${position} ORDER BY place`);
}

/** The changes that meet a condition, newest first. */
export function changesWhere(db: Db, condition: Sql, limit = -1): ChangeNote[] {
  return db
    .column<string>(
      sql`SELECT note FROM changes WHERE ${condition} ORDER BY position DESC LIMIT ${limit}`,
    )
    .map((note) => JSON.parse(note) as ChangeNote);
}
