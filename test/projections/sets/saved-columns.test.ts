import { existsSync, writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { columnsPath } from '../../../projections/database/files.ts';
import { Reader } from '../../../projections/queries/reader.ts';
import { search } from '../../../projections/queries/search.ts';
import { ColumnCache } from '../../../projections/sets/column-cache.ts';
import { Columns } from '../../../projections/sets/columns.ts';
import { SetsInMemory } from '../../../projections/sets/in-memory.ts';
import { saveColumns, savedColumns } from '../../../projections/sets/saved-columns.ts';
import { TestCatalog } from '../../support/catalog.ts';
import { play } from '../../support/moves.ts';

const WIDE = { q: 'a*', index: 'keywords', limit: 200, counts: true };

async function withSaved() {
  const catalog = await TestCatalog.sample();
  await saveColumns(catalog.db, Columns.load(catalog.db));
  return catalog;
}

test('saved columns catch up, and answer as the projections do', async () => {
  const catalog = await withSaved();
  for (const [i, move] of [
    'import',
    'rename',
    'mergeNames',
    'bulkMove',
    'bulkDelete',
    'namesake',
  ].entries())
    await play(catalog, [move, 7 * i, 3 * i + 1, i + 1]);
  const { db } = catalog;
  const columns = savedColumns(db);
  expect(columns.altered.length).toBeGreaterThan(0);
  expect(search(new Reader(db, undefined, () => new SetsInMemory(db, columns)), WIDE)).toEqual(
    search(new Reader(db), WIDE),
  );
});

test.each([
  ['are damaged', ({ db }) => writeFileSync(columnsPath(db.path), 'cut sho')],
  ['are from before a rebuild', ({ catalog }) => catalog.projections.rebuild()],
  [
    'saw a transaction that a power cut lost',
    ({ db }) => db.connection.exec(`UPDATE alterations SET hash = 'another'`),
  ],
  ['are older than what is remembered', ({ db }) => db.connection.exec('DELETE FROM alterations')],
])('they are not used if they %s', async (_why, outdate) => {
  const catalog = await withSaved();
  expect(savedColumns(catalog.db)).toBeDefined();
  await outdate(catalog);
  expect(savedColumns(catalog.db)).toBeUndefined();
});

test('a server saves the columns that it loads, and its next start answers from those', async () => {
  const { db } = await TestCatalog.sample();
  for (let start = 0; start < 2; start++) {
    const cache = new ColumnCache(
      db,
      expect.unreachable,
      { readAtOnce: 1, searchedBySql: 1, unsaved: 1 },
      true,
    );
    const answer = await cache.readOrWait((getSets) =>
      search(new Reader(db, undefined, getSets), WIDE),
    );
    expect(answer).toEqual(search(new Reader(db), WIDE));
    await expect.poll(() => existsSync(columnsPath(db.path))).toBe(true);
    await cache.close();
  }
});
