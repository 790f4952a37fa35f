// Every link, so that it can be followed from either end.
import { linksIn } from '../../rules/statements/mentions.ts';
import type { Db } from '../database/db.ts';
import { allOf, sql } from '../database/sql.ts';
import type { Stored, View } from './view.ts';

export const LINKS: View = {
  schema: `
    CREATE TABLE links (
      target INTEGER, element TEXT, source INTEGER, role TEXT,
      PRIMARY KEY (target, element, source, role)
    ) STRICT, WITHOUT ROWID;
    CREATE INDEX links_by_source ON links (source, element)`,
  content: { links: 'SELECT tag(source), element, role, tag(target) FROM links' },
};

export function clearLinks(db: Db, n: number): void {
  db.run(sql`DELETE FROM links WHERE source = ${n}`);
}

export function writeLinks(db: Db, { n, statements }: Stored): void {
  for (const statement of statements) {
    const { element, roles } = statement;
    for (const target of linksIn(statement)) {
      for (const role of roles?.length ? roles : ['']) {
        db.run(sql`INSERT OR IGNORE INTO links
          SELECT n, ${element}, ${n}, ${role} FROM entities WHERE id = ${target}`);
      }
    }
  }
}

export function linkersOf(db: Db, n: number, elements?: readonly string[]): string[] {
  const which = allOf(sql`target = ${n}`, elements && sql`element IN (${elements})`);
  return db.column(sql`SELECT id FROM entities WHERE n IN (SELECT source FROM links WHERE ${which})
    ORDER BY id`);
}

export type Linker = Omit<Stored, 'statements'>;

/** In the order of their rows, in which they are quickest to read. */
export function linkersOfAny(db: Db, targets: number[], elements: readonly string[]): Linker[] {
  if (targets.length === 0) return [];
  // An entity is mostly linked to in few ways, so reading them all beats seeking each element.
  const which = targets.length > 100 ? sql`+element` : sql`element`;
  return db.rows(sql`SELECT id, n, type FROM entities WHERE n IN (SELECT source FROM links
    WHERE target IN (SELECT value FROM json_each(${JSON.stringify(targets)}))
    AND ${which} IN (${elements}))`);
}
