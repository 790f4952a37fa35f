// The work or works under which each description stands, with the terms that hold for it there.
import { placementsOf } from '../../rules/lineage.ts';
import { carrierTypeOf } from '../../rules/vocabularies/carriers.ts';
import type { Db } from '../database/db.ts';
import { sql } from '../database/sql.ts';
import type { Stored, View } from './view.ts';

export const PLACEMENTS: View = {
  schema: `
    CREATE TABLE placements (
      entity INTEGER, place INTEGER, work INTEGER,
      language TEXT, content TEXT, carrier TEXT, year INTEGER,
      PRIMARY KEY (entity, place)
    ) STRICT, WITHOUT ROWID;
    CREATE INDEX placements_by_work ON placements (work)`,
  content: {
    placements:
      'SELECT tag(entity), place, tag(work), language, content, carrier, year FROM placements',
  },
};

export function clearPlacements(db: Db, n: number): void {
  db.run(sql`DELETE FROM placements WHERE entity = ${n}`);
}

/** Stores an entity's placements, and tells whether they differ from those that were stored. */
export function writePlacements(
  db: Db,
  entity: Stored,
  lookup: (id: string) => Stored | undefined,
  fresh: boolean,
): boolean {
  const rows = placementsOf(entity, lookup).flatMap(({ work, languages, content, carrier, year }) =>
    (languages.length > 0 ? languages : [null]).flatMap((language) =>
      // Whoever limits to audio discs is shown the CDs and the LPs.
      [...new Set([carrier, carrier && carrierTypeOf(carrier)])].map((term) =>
        [lookup(work)?.n, language, content, term, year].map((value) => value ?? null),
      ),
    ),
  );
  if (!fresh) {
    const stored = db.rows<object>(sql`SELECT work, language, content, carrier, year
      FROM placements WHERE entity = ${entity.n} ORDER BY place`);
    if (JSON.stringify(stored.map(Object.values)) === JSON.stringify(rows)) return false;
    clearPlacements(db, entity.n);
  }
  rows.forEach((row, i) => db.run(sql`INSERT INTO placements VALUES (${entity.n}, ${i}, ${row})`));
  return true;
}
