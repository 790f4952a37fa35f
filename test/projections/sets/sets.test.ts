import fc from 'fast-check';
import { expect, test } from 'vitest';
import { arrayOf, arraysOf } from '../../../projections/queries/arrays.ts';
import { Reader } from '../../../projections/queries/reader.ts';
import { search } from '../../../projections/queries/search.ts';
import { Columns } from '../../../projections/sets/columns.ts';
import { SetsInMemory } from '../../../projections/sets/in-memory.ts';
import { ColumnCache } from '../../../projections/sets/column-cache.ts';
import { sql } from '../../../projections/database/sql.ts';
import { alteredSince } from '../../../projections/views/alterations.ts';
import { TestCatalog } from '../../support/catalog.ts';
import { moves, pick, play } from '../../support/moves.ts';
import { rounds } from '../../support/rounds.ts';
import { SHELF } from '../../support/shelf.ts';

const idsOf = ({ db }, condition = sql`TRUE`) =>
  db.column(sql`SELECT id FROM headings WHERE ${condition} ORDER BY n`);

/** Searches of every kind, for the catalog's commonest words. */
function searchesOf(catalog) {
  const words = catalog.db.column(sql`SELECT term FROM heading_words_places
    WHERE length(term) > 2 GROUP BY term ORDER BY count(*) DESC, term LIMIT 6`);
  const [genre] = idsOf(catalog, sql`n IN (SELECT target FROM links WHERE element = 'genre')`);
  const [within] = idsOf(catalog, sql`type = 'person'`);
  const ways = [
    { index: 'headings' },
    { index: 'headings', type: ['work'], cursor: '2' },
    { index: 'headings', within },
    { index: 'keywords' },
    { index: 'keywords', type: ['manifestation', 'person'] },
    { index: 'keywords', field: 'responsibility' },
    { index: 'keywords', language: 'fr' },
    { index: 'keywords', date: '1900-1989', content: 'TEXT' },
    { index: 'keywords', genre, carrier: 'volume' },
    { index: 'headings', genre },
  ];
  return ['', 'a*', ...words, words.slice(0, 2).join(' ')].flatMap((q) =>
    ways.map((way) => ({ q, limit: 3, counts: true, ...way })),
  );
}

const arraysFor = (reader, id) =>
  arraysOf(reader, id).map(({ name, total }) => [
    total,
    arrayOf(reader, id, name, { limit: 3, counts: true }),
  ]);

function contentsIn(sets, work) {
  const { editions, placed } = sets.contentsOf(work);
  return [editions, placed.map((one) => JSON.stringify(one)).sort()];
}

test('columns in memory that follow random changes answer just as SQLite does', async () => {
  let found = 0;
  const property = fc.asyncProperty(moves(24, 24), async (sequence) => {
    const catalog = await TestCatalog.sample();
    const { db } = catalog;
    const sets = new SetsInMemory(db, Columns.load(db), 1);
    const searches = searchesOf(catalog);
    await catalog.import(SHELF);
    for (const [i, step] of sequence.entries()) {
      await play(catalog, step);
      if (i % 8 !== 7) continue;
      sets.columns.update(db, alteredSince(db, sets.columns.watermark, Infinity));
      const [stored, inMemory] = [new Reader(db), new Reader(db, undefined, () => sets)];
      const ids = idsOf(catalog);
      for (const query of searches.filter(({ within }) => !within || stored.entity(within))) {
        const answer = search(stored, query);
        expect(search(inMemory, query), JSON.stringify(query)).toEqual(answer);
        found += Math.sign(answer.total);
      }
      for (const limits of [{ language: 'english' }, { date: '1900-1989' }]) {
        expect(sets.having(limits).sort()).toEqual(stored.sets.having(limits).sort());
      }
      for (const work of db.column(sql`SELECT n FROM headings WHERE type = 'work'`)) {
        expect(contentsIn(sets, work)).toEqual(contentsIn(stored.sets, work));
      }
      for (const id of Array.from({ length: 40 }, (_, k) => pick(ids, k * 7 + i))) {
        expect(arraysFor(inMemory, id)).toEqual(arraysFor(stored, id));
      }
    }
  });
  await fc.assert(property, { seed: 1817, numRuns: rounds(2, 5), endOnFailure: true });
  expect(found).toBeGreaterThan(rounds(200, 500));
});

test('every page of a long list is in filing order, though some headings are newer than the columns', async () => {
  const catalog = await TestCatalog.sample();
  const sets = new SetsInMemory(catalog.db, Columns.load(catalog.db));
  await catalog.import(SHELF);
  sets.columns.update(catalog.db, alteredSince(catalog.db, sets.columns.watermark, Infinity));
  const all = Int32Array.from(
    catalog.db.column(sql`SELECT n FROM headings ORDER BY filing, heading, id`),
  );
  for (let count = 1; count < all.length; count += 5) {
    expect([...sets.shortlist(all, count)]).toEqual(
      expect.arrayContaining([...all.slice(0, count)]),
    );
  }
  expect(sets.shortlist(all, 1).length).toBeLessThan(all.length);
});

test('a rebuild, which numbers the entities afresh, is noticed', async () => {
  const catalog = await TestCatalog.open();
  const cache = new ColumnCache(catalog.db, expect.unreachable);
  await catalog.import(SHELF);
  const before = cache.sets();
  expect(cache.sets()).toBe(before);
  await catalog.catalog.projections.rebuild();
  expect(cache.sets()).toBeInstanceOf(SetsInMemory);
  expect(cache.sets()).not.toBe(before);
});

test('a work is no longer counted under a carrier once its only edition on that is deleted', async () => {
  const catalog = await TestCatalog.sample();
  const { db } = catalog;
  const sets = new SetsInMemory(db, Columns.load(db));
  const [{ id, work, carrier }] = db.rows(sql`SELECT id, work, carrier
    FROM placements JOIN entities ON n = entity WHERE carrier IS NOT NULL
    GROUP BY work, carrier HAVING count(*) = 1 ORDER BY id`);
  const carriers = () => sets.tally(Int32Array.of(work), {}).carrier.map(({ term }) => term);
  expect(carriers()).toContain(carrier);
  await catalog.ask({ action: 'delete', entity: id });
  sets.columns.update(db, alteredSince(db, sets.columns.watermark, Infinity));
  expect(carriers()).not.toContain(carrier);
});

test('while the columns load, a narrow search is answered and a wide one waits for them', async () => {
  // Only the built code can start a thread.
  const built = await import('../../../dist/projections/sets/column-cache.js');
  const { db } = await TestCatalog.sample();
  const cache = new built.ColumnCache(db, expect.unreachable, { readAtOnce: 1, searchedBySql: 10 });
  const ways = ['bithufin fifth', 'a*'].map((q) => ({ q, index: 'headings', limit: 3 }));
  const answers = await Promise.all(
    ways.map((query) =>
      cache.readOrWait((getSets) => {
        const reader = new Reader(db, undefined, getSets);
        return [search(reader, query), reader.sets.constructor.name];
      }),
    ),
  );
  await cache.close();
  expect(answers).toEqual([
    [search(new Reader(db), ways[0]), 'StoredSets'],
    [search(new Reader(db), ways[1]), 'SetsInMemory'],
  ]);
});
