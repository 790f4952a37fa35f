import { expect, test } from 'vitest';
import { regroup } from '../../server/import/regroup/regroup.ts';
import { TestCatalog } from '../support/catalog.ts';
import { count, read } from '../support/corpus.ts';
import { everything } from '../support/withdrawn.ts';

test('a library’s monthly changes update its records, and its list of deletions withdraws them', async () => {
  const catalog = await TestCatalog.open();
  const { created } = await catalog.import(read('corpus/gpo-new.mrc'));
  const records = () => count(catalog, 'SELECT count(*) FROM records');
  const changes = read('updates/gpo-changed.mrc');
  expect(await catalog.import(changes)).toMatchObject({ read: 48, updated: 48, problems: [] });
  expect(await catalog.import(changes)).toMatchObject({ batch: null, unchanged: 48 });
  expect(records()).toBe(created);

  const before = everything(catalog);
  const report = await catalog.import(read('updates/gpo-deleted.csv'), { delete: true });
  expect(report).toMatchObject({ read: 65, withdrawn: 5, skipped: 60, rejected: 0 });
  const gone = ['001471159', '001471186', '001471313', '001471554', '001471813'];
  const present = () => gone.filter((number) => catalog.group(number));
  expect([present(), records()]).toEqual([[], created - 5]);
  await catalog.revertBatch(report.batch);
  expect(everything(catalog)).toEqual(before);

  await catalog.import(read('updates/gpo-deleted.csv'), { delete: true });
  await regroup(catalog.catalog, { author: 'maintainer' });
  expect([present(), records()]).toEqual([[], created - 5]);
}, 600_000);

test.each(['corpus/austen.mrc', 'corpus/with-holdings.mrc', 'corpus/concertos.xml'])(
  'withdrawing every record of %s leaves nothing, and can be reverted',
  async (path) => {
    const catalog = await TestCatalog.open();
    await catalog.import(read(path));
    const before = everything(catalog);
    const report = await catalog.import(read(path), { delete: true });
    expect(report.rejected).toBe(0);
    expect(everything(catalog)).toEqual({ entities: [], records: [] });
    await catalog.revertBatch(report.batch);
    expect(everything(catalog)).toEqual(before);
  },
  600_000,
);
