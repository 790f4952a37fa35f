// Which code made each part of the projections, and which tables that part has.
import Database from 'better-sqlite3';
import type { Db } from '../database/db.ts';
import { sql } from '../database/sql.ts';
import type { View } from './view.ts';

export const VERSIONS: View = {
  schema: 'CREATE TABLE view_versions (name TEXT PRIMARY KEY, version TEXT, tables TEXT) STRICT',
  content: {},
};

/** Empty for a file that is new, or from a release that did not keep them. */
export function storedVersions(db: Db): Record<string, string | undefined> {
  try {
    const rows = db.rows<{ name: string; version: string }>(sql`SELECT * FROM view_versions`);
    return Object.fromEntries(rows.map(({ name, version }) => [name, version]));
  } catch (error) {
    if (error instanceof Database.SqliteError && error.code === 'SQLITE_ERROR') return {};
    throw error;
  }
}

/** Puts the empty tables of a schema in place of those that a part had, and gives their names. */
export function replaceTables(db: Db, name: string, version: string, schema: string): string[] {
  const former = db.value<string>(sql`SELECT tables FROM view_versions WHERE name = ${name}`);
  for (const table of JSON.parse(former ?? '[]') as string[])
    db.connection.exec(`DROP TABLE "${table}"`);
  db.connection.exec(schema);
  const tables = [...schema.matchAll(/CREATE (?:VIRTUAL )?TABLE (\w+)/g)].map(
    ([, table]) => table!,
  );
  db.run(
    sql`INSERT OR REPLACE INTO view_versions VALUES (${name}, ${version}, ${JSON.stringify(tables)})`,
  );
  return tables;
}
