// Each entity as it stands now.
import type { Entity, EntityType, Statement } from '../../rules/entity.ts';
import type { Db } from '../db.ts';
import { sql } from '../sql.ts';
import type { Stored, View } from './view.ts';

export const ENTITIES: View = {
  schema: `CREATE TABLE entities (
    n INTEGER PRIMARY KEY, id TEXT NOT NULL UNIQUE, type TEXT NOT NULL, statements TEXT NOT NULL
  ) STRICT`,
  content: { entities: 'SELECT id, type, statements FROM entities' },
};

export function readEntity(db: Db, id: string): Stored | undefined {
  const row = db.row<{ n: number; type: EntityType; statements: string }>(
    sql`SELECT n, type, statements FROM entities WHERE id = ${id}`,
  );
  return row && { ...row, id, statements: JSON.parse(row.statements) as Statement[] };
}

/** Stores an entity under the row number that it had, if any. */
export function writeEntity(db: Db, { id, type, statements }: Entity, n?: number): Stored {
  const json = JSON.stringify(statements);
  const { lastInsertRowid } = db.run(
    sql`INSERT OR REPLACE INTO entities VALUES (${n}, ${id}, ${type}, ${json})`,
  );
  return { n: Number(lastInsertRowid), id, type, statements };
}

export function deleteEntity(db: Db, n: number): void {
  db.run(sql`DELETE FROM entities WHERE n = ${n}`);
}

export function entitiesAfter(db: Db, n: number, limit: number): { n: number; id: string }[] {
  return db.rows(sql`SELECT n, id FROM entities WHERE n > ${n} ORDER BY n LIMIT ${limit}`);
}
