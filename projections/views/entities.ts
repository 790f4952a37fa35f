// Each entity as it is shown now and, where merges make that differ, as it was logged. `created` is
// the position of the change that made it, or last brought it back.
import type { LoggedEntity } from '../../events/state/evolve.ts';
import type { Entity, EntityType } from '../../rules/entity.ts';
import type { Db } from '../database/db.ts';
import { sql } from '../database/sql.ts';
import { packStatements, unpackStatements } from './packed-statements.ts';
import type { Stored, View } from './view.ts';

export const ENTITIES: View = {
  schema: `CREATE TABLE entities (
    n INTEGER PRIMARY KEY, id TEXT NOT NULL UNIQUE, type TEXT NOT NULL, created INTEGER,
    statements TEXT NOT NULL, logged TEXT
  ) STRICT;
  CREATE INDEX entities_by_creation ON entities (created)`,
  content: {
    entities: 'SELECT id, type, statements, logged FROM entities',
    creations: 'SELECT id, created FROM entities',
  },
};

export interface EntityRow {
  shown: Stored;
  logged: LoggedEntity;
}

export function readEntity(db: Db, id: string): EntityRow | undefined {
  const row = db.row<{ n: number; type: EntityType; statements: string; logged: string | null }>(
    sql`SELECT n, type, statements, logged FROM entities WHERE id = ${id}`,
  );
  if (!row) return undefined;
  const plain = { id, type: row.type, statements: unpackStatements(id, row.statements) };
  const logged = row.logged === null ? plain : (JSON.parse(row.logged) as LoggedEntity);
  return { shown: { n: row.n, ...plain }, logged };
}

/** Stores an entity under the row number that it had, or as one that a change has just created. */
export function writeEntity(
  db: Db,
  logged: LoggedEntity,
  place: { n: number } | { created: number },
  statements: Entity['statements'] = logged.statements,
): EntityRow {
  const { id, type, merger } = logged;
  const plain = statements === logged.statements && !merger && !logged.protected;
  // Spelled out, so that the text is the same whichever events led to it.
  const whole = { id, type, statements: logged.statements, merger, protected: logged.protected };
  const [shown, original] = [packStatements(id, statements), plain ? null : JSON.stringify(whole)];
  const { lastInsertRowid } = db.run(
    'n' in place
      ? sql`UPDATE entities SET type = ${type}, statements = ${shown}, logged = ${original}
          WHERE n = ${place.n}`
      : sql`INSERT OR REPLACE INTO entities
          VALUES (NULL, ${id}, ${type}, ${place.created}, ${shown}, ${original})`,
  );
  return {
    shown: { n: 'n' in place ? place.n : Number(lastInsertRowid), id, type, statements },
    logged,
  };
}

export function deleteEntity(db: Db, n: number): void {
  db.run(sql`DELETE FROM entities WHERE n = ${n}`);
}

/** The highest row number in use, or 0. */
export function lastRowNumber(db: Db): number {
  return db.value<number>(sql`SELECT coalesce(max(n), 0) FROM entities`)!;
}

export function entitiesAfter(db: Db, n: number, limit: number): { n: number; id: string }[] {
  return db.rows(sql`SELECT n, id FROM entities WHERE n > ${n} ORDER BY n LIMIT ${limit}`);
}
