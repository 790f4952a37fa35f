// What each change did to each entity. A revision holds the events that undo it, so any earlier
// state of an entity is found by working back from today's, and a new entity costs no second copy.
import {
  evolveAll,
  invert,
  isMergeEvent,
  isStatementEvent,
  sidesOf,
} from '../../events/state/evolve.ts';
import type { LoggedEntity } from '../../events/state/evolve.ts';
import type { EntityEvent } from '../../events/schemas/events.ts';
import { elementOf, parentsOf } from '../../rules/elements/index.ts';
import type { Db } from '../database/db.ts';
import { sql } from '../database/sql.ts';
import type { View } from './view.ts';

export const HISTORY: View = {
  schema: `
    CREATE TABLE revisions (
      entity TEXT, position INTEGER, place INTEGER, undo TEXT, renaming INTEGER,
      PRIMARY KEY (entity, position)
    ) STRICT, WITHOUT ROWID;
    CREATE INDEX revisions_by_change ON revisions (position, place);
    CREATE INDEX revisions_that_alter ON revisions (position) WHERE undo IS NOT NULL;
    CREATE TABLE departures (
      parent TEXT, child TEXT, position INTEGER, PRIMARY KEY (parent, child, position)
    ) STRICT, WITHOUT ROWID`,
  content: { revisions: 'SELECT * FROM revisions', departures: 'SELECT * FROM departures' },
};

export interface RevisionRow {
  id: string;
  /** Empty for the survivor of a merge, whose history shows it all the same. */
  events: EntityEvent[];
  before: LoggedEntity | undefined;
  after: LoggedEntity | undefined;
}

/** Whether it may have changed a heading, and so belongs in the histories of what links to it. */
function isRenaming({ events, before }: RevisionRow): boolean {
  return events.some((event) => {
    if (!before || !isStatementEvent(event)) return isMergeEvent(event);
    const { before: old, after } = sidesOf(event);
    return elementOf(before.type, (old ?? after)!.element)?.heading;
  });
}

export function writeRevision(
  db: Db,
  position: number,
  place: number,
  revision: RevisionRow,
): void {
  const { id, events, before, after } = revision;
  const undo = before ? JSON.stringify(events.toReversed().map(invert)) : null;
  db.run(sql`INSERT INTO revisions
    VALUES (${id}, ${position}, ${place}, ${undo}, ${+isRenaming(revision)})`);
  // What has been deleted or moved from under a work is still part of that work's history.
  const parents = after && !after.merger ? parentsOf(after) : [];
  for (const parent of before ? parentsOf(before) : []) {
    if (parents.includes(parent)) continue;
    db.run(sql`INSERT OR IGNORE INTO departures VALUES (${parent}, ${id}, ${position})`);
  }
}

/** The events that undo each revision of an entity, newest first. Null undoes its creation. */
export function undosOf(db: Db, id: string, after = 0): [number, EntityEvent[] | null][] {
  const rows = db.rows<{ position: number; undo: string | null }>(sql`SELECT position, undo
    FROM revisions WHERE entity = ${id} AND position > ${after} ORDER BY position DESC`);
  return rows.map(({ position, undo }) => [
    position,
    JSON.parse(undo ?? 'null') as EntityEvent[] | null,
  ]);
}

export function rewind(
  db: Db,
  id: string,
  today: LoggedEntity | undefined,
  position: number,
): LoggedEntity | undefined {
  return undosOf(db, id, position).reduce(
    (entity, [, undo]) => (undo ? evolveAll(entity, undo) : undefined),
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
