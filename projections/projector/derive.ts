// Fills derived views afresh from the entities, each entity once and with no cascade.
import { Headings } from '../../rules/headings/index.ts';
import type { Db } from '../database/db.ts';
import { sql } from '../database/sql.ts';
import { renumber } from '../views/alterations.ts';
import { entitiesAfter, lastRowNumber } from '../views/entities.ts';
import { writeEntries } from '../views/entries.ts';
import { HeadingWriter } from '../views/headings.ts';
import { DERIVED_VIEWS, type DerivedView } from '../views/index.ts';
import { writeKeywords } from '../views/keywords.ts';
import { Likenesses } from '../views/likeness.ts';
import { writeLinks } from '../views/links.ts';
import { writePlacements } from '../views/placements.ts';
import { replaceTables } from '../views/versions.ts';
import { Projector } from './projector.ts';
import { viewVersions } from './version.ts';

const ENTITIES_AT_ONCE = 5000;

/** Runs work on the ids of all entities, so many to a transaction, and tells what share is done. */
export function inRounds(
  db: Db,
  work: (ids: string[]) => void,
  report?: (share: number) => void,
): void {
  for (let [n, last] = [0, lastRowNumber(db)]; n < last;) {
    const rows = entitiesAfter(db, n, ENTITIES_AT_ONCE);
    db.writeTransaction(() => work(rows.map(({ id }) => id)));
    n = rows.at(-1)!.n;
    report?.(n / last);
  }
}

/** Building an index at the end is faster than maintaining it. This gives the statements that do so. */
export function dropIndexes(db: Db, tables: readonly string[]): string[] {
  const indexes = db.rows<{ name: string; sql: string }>(sql`SELECT name, sql FROM sqlite_schema
    WHERE type = 'index' AND sql IS NOT NULL AND tbl_name IN (${tables})`);
  for (const { name } of indexes) db.connection.exec(`DROP INDEX ${name}`);
  return indexes.map((index) => index.sql);
}

function deriveEach(db: Db, ids: readonly string[], wanted: ReadonlySet<DerivedView>): void {
  const projector = new Projector(db);
  const [headings, likenesses] = [new Headings(projector.publicEntity), new Likenesses(db)];
  const entities = ids.flatMap((id) => projector.indexed(id) ?? []);
  // FTS5 writes out a segment whenever a link comes between two of its rows.
  for (const entity of wanted.has('links') ? entities : []) writeLinks(db, entity);
  for (const entity of wanted.has('keywords') ? entities : [])
    writeKeywords(db, projector.privacy.without(entity));
  const headingWriter = new HeadingWriter(db);
  const headed = wanted.has('headings') || wanted.has('entries') || wanted.has('likeness');
  for (const entity of entities) {
    if (wanted.has('placements')) writePlacements(db, entity, projector.entity, true);
    if (!headed) continue;
    const derived = { entity, heading: headings.of(entity.id)!, fresh: true };
    if (wanted.has('headings')) headingWriter.write(derived);
    if (wanted.has('entries')) writeEntries(db, derived);
    if (wanted.has('likeness')) likenesses.file(derived, headings, projector, true);
  }
  headingWriter.finish();
}

export function deriveViews(
  db: Db,
  names: readonly DerivedView[],
  report?: (share: number) => void,
): void {
  const wanted = new Set(names);
  const tables = names.flatMap((name) =>
    replaceTables(db, name, viewVersions()[name], DERIVED_VIEWS[name].schema),
  );
  const indexes = dropIndexes(db, tables);
  inRounds(
    db,
    (ids) => deriveEach(db, ids, wanted),
    (share) => report?.(0.9 * share),
  );
  for (const index of indexes) db.connection.exec(index);
  if (wanted.has('likeness')) new Likenesses(db).compareAll(() => new Projector(db));
  renumber(db);
  report?.(1);
}
