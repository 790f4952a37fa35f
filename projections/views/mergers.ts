// Which entity is merged into which. An undone merge keeps its row, for reading the past.
import type { MergeEvent, Merger } from '../../events/schemas/events.ts';
import type { Db } from '../database/db.ts';
import { sql } from '../database/sql.ts';
import type { View } from './view.ts';

export const MERGERS: View = {
  schema: `
    CREATE TABLE mergers (
      target TEXT, entity TEXT, merger TEXT, PRIMARY KEY (target, entity)
    ) STRICT, WITHOUT ROWID;
    CREATE INDEX standing_mergers ON mergers (entity) WHERE merger IS NOT NULL;
    CREATE INDEX undone_mergers ON mergers (entity) WHERE merger IS NULL`,
  content: { mergers: 'SELECT * FROM mergers' },
};

export function writeMerger(db: Db, event: MergeEvent): void {
  const { type, version, entity, ...merger } = event;
  const standing = type === 'entity-merged' ? JSON.stringify(merger) : null;
  db.run(sql`INSERT OR REPLACE INTO mergers
    VALUES (${merger.into}, ${entity}, ${standing})`);
}

export function anyMerger(db: Db): boolean {
  return db.value(sql`SELECT 1 FROM mergers WHERE merger IS NOT NULL LIMIT 1`) !== undefined;
}

export function readMerger(db: Db, id: string): Merger | undefined {
  const merger = db.value<string>(
    sql`SELECT merger FROM mergers WHERE entity = ${id} AND merger IS NOT NULL`,
  );
  return merger === undefined ? undefined : (JSON.parse(merger) as Merger);
}

export function wasUnmerged(db: Db, id: string): boolean {
  return db.value(sql`SELECT 1 FROM mergers WHERE entity = ${id} AND merger IS NULL`) !== undefined;
}

export function mergedInto(db: Db, id: string): string[] {
  return db.column(sql`SELECT entity FROM mergers
    WHERE target = ${id} AND merger IS NOT NULL ORDER BY entity`);
}

export function everMergedInto(db: Db, id: string): string[] {
  return db.column(sql`SELECT entity FROM mergers WHERE target = ${id} ORDER BY entity`);
}
