import { beforeAll, expect, test } from 'vitest';
import { groupsIn } from '../../projections/queries/groups.ts';
import { regroup } from '../../server/import/regroup/regroup.ts';
import { TestCatalog } from '../support/catalog.ts';
import { read, rowsOf, scored } from '../support/corpus.ts';
import { copyFrom, exportsOf, headingsOf, partitionsOf } from '../support/round-trip.ts';

const records = read('grouping/records.mrc');
let catalog, batch;

beforeAll(async () => {
  catalog = await TestCatalog.open();
  ({ batch } = await catalog.import(records));
});

test('real records are grouped as people labelled them', () => {
  const works = new Map([...groupsIn(catalog.db)].map((one) => [one.controlNumber, one.works[0]]));
  const labelled = rowsOf('grouping/works.tsv');
  const pairs = labelled.flatMap((a, i) => labelled.slice(0, i).map((b) => [a, b]));
  const { precision, f1 } = scored(
    'Works',
    pairs,
    ([a, b]) => works.get(a[0]) === works.get(b[0]),
    ([a, b]) => a[1] === b[1],
  );
  expect(precision).toBeGreaterThanOrEqual(0.99);
  expect(f1).toBeGreaterThanOrEqual(0.97);
});

test('their bibliographic export alone gives the same works, expressions and headings', async () => {
  const copy = await copyFrom(await exportsOf(catalog, ['bibliographic'], 'marc'));
  expect(partitionsOf(copy)).toEqual(partitionsOf(catalog));
  expect(headingsOf(copy)).toEqual(headingsOf(catalog));
});

test('regrouping them finds nothing to change', async () => {
  expect(await regroup(catalog.catalog, { author: 'maintainer' })).toMatchObject({ batch: null });
});

test('they are imported once only, and can all be taken back', async () => {
  expect(await catalog.import(records)).toMatchObject({ batch: null, unchanged: 3915 });
  await catalog.revertBatch(batch);
  expect(catalog.browse('').entries).toEqual([]);
  expect(catalog.headings('manifestation')).toEqual([]);
});
