import { expect, test } from 'vitest';
import { describeChange } from '../../../projections/queries/history.ts';
import { TestCatalog } from '../../support/catalog.ts';
import { imported } from '../../support/imported.ts';
import { edition } from '../../support/joins.ts';

const differencesOf = (catalog, id) =>
  describeChange(catalog.reader(), id, { limit: 50 }).differences.filter(
    ({ type }) => type === 'manifestation',
  );

test('a merged edition has one description, all the copies, and a count of its records', async () => {
  const catalog = await imported(edition('1', 1950), edition('2', 1950));
  const { manifestation } = catalog.group('2');
  expect(catalog.entity(manifestation)).toMatchObject({ records: 2, merged: undefined });
  expect(catalog.said(manifestation, 'publisher')).toEqual(['Dent']);
  expect(catalog.tree(manifestation).total).toBe(2);
});

test('the history tells of a record that joins an edition, and of its leaving by a revert', async () => {
  const catalog = await imported(edition('1', 1950));
  const { batch } = await catalog.import([edition('2', 1950)]);
  const { manifestation } = catalog.group('1');
  const [joining] = catalog.history({ entity: manifestation });
  expect(joining.entities.filter(({ type }) => type === 'manifestation')).toHaveLength(1);
  expect(differencesOf(catalog, joining.id).filter(({ before }) => before === null)).toMatchObject([
    { mergedInto: { id: manifestation }, reason: expect.stringContaining('title') },
  ]);

  const { change } = await catalog.revertBatch(batch);
  expect(differencesOf(catalog, change).filter(({ after }) => after === null)).toMatchObject([
    { partedFrom: { id: manifestation } },
  ]);
  expect(catalog.tree(manifestation).total).toBe(1);
});

test('deleting a merged edition withdraws its records, and reverting that brings it back whole', async () => {
  const catalog = await imported(edition('1', 1950), edition('2', 1950));
  const before = [catalog.group('1'), catalog.group('2')];
  const [{ manifestation }] = before;
  for (const { id } of catalog.tree(manifestation).nodes)
    await catalog.ask({ action: 'delete', entity: id });
  const change = await catalog.ask({ action: 'delete', entity: manifestation });
  expect([catalog.group('1'), catalog.group('2')]).toEqual([undefined, undefined]);
  expect(differencesOf(catalog, change)).toHaveLength(1);
  await catalog.revert(change);
  expect([catalog.group('1'), catalog.group('2')]).toEqual(before);
});

test('reverting an import that merged editions leaves nothing', async () => {
  const catalog = await TestCatalog.open();
  const { batch } = await catalog.import(['1', '2', '3'].map((number) => edition(number, 1950)));
  await catalog.revertBatch(batch);
  expect(catalog.db.connection.prepare('SELECT id FROM entities').all()).toEqual([]);
});
