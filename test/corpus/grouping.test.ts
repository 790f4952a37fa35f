import { beforeAll, expect, test } from 'vitest';
import { groupsIn } from '../../projections/queries/groups.ts';
import { TestCatalog } from '../support/catalog.ts';
import { read } from '../support/corpus.ts';
import { copyFrom, exportsOf, headingsOf, partitionsOf } from '../support/round-trip.ts';

const records = read('grouping/records.mrc');
let catalog, batch;

beforeAll(async () => {
  catalog = await TestCatalog.open();
  ({ batch } = await catalog.import(records));
});

test('real records are grouped as people labelled them', () => {
  const works = new Map([...groupsIn(catalog.db)].map((one) => [one.controlNumber, one.works[0]]));
  const rows = read('grouping/works.tsv').toString().trim().split('\n').slice(1);
  const labelled = rows.map((row) => row.split('\t'));
  const pairs = labelled.flatMap((a, i) => labelled.slice(0, i).map((b) => [a, b]));
  const grouped = pairs.filter(([a, b]) => works.get(a[0]) === works.get(b[0]));
  const same = ([a, b]) => a[1] === b[1];
  const precision = grouped.filter(same).length / grouped.length;
  const recall = grouped.filter(same).length / pairs.filter(same).length;
  const f1 = (2 * precision * recall) / (precision + recall);
  console.log(
    'Pair precision, recall and F1:',
    ...[precision, recall, f1].map((n) => n.toFixed(3)),
  );
  expect(precision).toBeGreaterThanOrEqual(0.97);
  expect(f1).toBeGreaterThanOrEqual(0.94);
});

test('their bibliographic export alone gives the same works, expressions and headings', async () => {
  const copy = await copyFrom(await exportsOf(catalog, ['bibliographic'], 'marc'));
  expect(partitionsOf(copy)).toEqual(partitionsOf(catalog));
  expect(headingsOf(copy)).toEqual(headingsOf(catalog));
});

test('they are imported once only, and can all be taken back', async () => {
  expect(await catalog.import(records)).toMatchObject({ batch: null, unchanged: 3915 });
  await catalog.revertBatch(batch);
  expect(catalog.browse('').entries).toEqual([]);
  expect(catalog.headings('manifestation')).toEqual([]);
});
