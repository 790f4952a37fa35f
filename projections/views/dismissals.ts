// The pairs that people have found not to be duplicates.
import { survivorOf } from '../../events/state/merged.ts';
import type { LoggedChange } from '../../events/store/log.ts';
import type { LoggedState } from '../../events/state/view.ts';
import type { Db } from '../database/db.ts';
import { sql } from '../database/sql.ts';
import type { View } from './view.ts';

/** `entities` are as they were logged, and `a` and `b` are what merges have since made of them. */
export const DISMISSALS: View = {
  schema: `
    CREATE TABLE dismissals (
      position INTEGER PRIMARY KEY, id TEXT UNIQUE, entities TEXT, a TEXT, b TEXT
    ) STRICT;
    CREATE INDEX dismissals_by_a ON dismissals (a, b);
    CREATE INDEX dismissals_by_b ON dismissals (b)`,
  content: { dismissals: 'SELECT * FROM dismissals' },
};

/** A dismissal names entities that stand at the time, and no merged one. */
export function writeDismissal(db: Db, entities: string[], logged: LoggedChange): void {
  db.run(sql`INSERT INTO dismissals VALUES (
    ${logged.position}, ${logged.change.id}, ${JSON.stringify(entities)}, ${entities.toSorted()})`);
}

export function withdrawDismissal(db: Db, id: string): void {
  db.run(sql`DELETE FROM dismissals WHERE id = ${id}`);
}

/** Carries dismissals along with the merges that were made or undone among these entities. */
export function followMerges(db: Db, ledger: LoggedState, regrouped: Iterable<string>): void {
  for (const one of regrouped) {
    const rows = db.rows<{ id: string; entities: string }>(
      sql`SELECT id, entities FROM dismissals WHERE a = ${one} OR b = ${one}`,
    );
    for (const { id, entities } of rows) {
      const now = (JSON.parse(entities) as string[]).map((entity) => survivorOf(ledger, entity));
      db.run(sql`UPDATE dismissals SET (a, b) = (${now.sort()}) WHERE id = ${id}`);
    }
  }
}

export function dismissalsOf(db: Db, pair: readonly string[]): string[] {
  return db.column(sql`SELECT id FROM dismissals WHERE (a, b) = (${pair.toSorted()})`);
}
