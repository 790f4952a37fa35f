import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { digestsOf } from '../../projections/verify/compare.ts';
import { duplicatesOf } from '../../projections/queries/duplicates.ts';
import { withReplay } from '../../projections/projector/replay.ts';
import { TestCatalog } from '../support/catalog.ts';

const TWAIN = 'Twain, Mark, 1835-1910';

test('an author’s undated name is joined, and his real one is on the first page until merged', async () => {
  const catalog = await TestCatalog.open();
  await catalog.import(readFileSync(join(process.env.COLLOCATE_CORPUS, 'grouping/records.mrc')));
  const twains = () =>
    duplicatesOf(catalog.reader(), { limit: 20 }).duplicates.filter(
      ({ into }) => into.heading === TWAIN,
    );
  const pairs = twains();
  expect(pairs.map(({ from }) => from.heading)).toEqual(['Clemens, Samuel Langhorne, 1835-1910']);
  expect(catalog.headings('person')).not.toContain('Twain, Mark');
  for (const { from, into } of pairs) await catalog.merge(from.id, into.id, { mergeWorks: true });
  expect(twains()).toEqual([]);

  const { store, location } = catalog.catalog;
  const replay = { store, data: location.data, until: catalog.position };
  expect(digestsOf(catalog.db)).toEqual(await withReplay(replay, digestsOf));
});
