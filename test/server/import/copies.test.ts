import { expect, test } from 'vitest';
import { TestCatalog } from '../../support/catalog.ts';
import { exportText, linesOf, readBack } from '../../support/exported.ts';
import { book } from '../../support/imported.ts';
import { marcXml } from '../../support/marc.ts';

const copy = (n, shelf = 'Main') => `952 ## $b ${shelf} $o GB ${n} $p ${n} $t 1 $z Lent for a week`;
const copies = (count) => Array.from({ length: count }, (_one, n) => copy(n));
const withCopies = (lines) => book('1', '245 10 $a Lakes.', ...lines);
const file = (lines) => Buffer.from(marcXml([withCopies(lines)]));

async function exportedCopies(catalog) {
  const [only, ...others] = await readBack(await exportText(catalog, 'marcxml'));
  expect(others).toEqual([]);
  return linesOf(only).filter((line) => line.startsWith('952'));
}

test('a record with more copies than a change holds loads, resumes, goes out whole and is reverted', async () => {
  const [catalog, lines] = [await TestCatalog.open(), copies(1000)];
  const progress = () => {
    throw new Error('Interrupted');
  };
  await expect(catalog.import(file(lines), { progress })).rejects.toThrow('Interrupted');
  const [{ batch: begun }] = catalog.history();
  expect(await exportedCopies(catalog)).toEqual(lines);
  const { batch, ...counts } = await catalog.import(file(lines));
  expect(counts).toMatchObject({ read: 1, unchanged: 1, created: 0, rejected: 0 });
  expect(catalog.headings('item')).toHaveLength(1000);
  expect(await exportedCopies(catalog)).toEqual(lines);
  expect(await catalog.import(file(lines))).toMatchObject({ batch: null, unchanged: 1 });
  for (const one of [batch, begun]) await catalog.revertBatch(one);
  expect([...catalog.headings('item'), ...catalog.headings('manifestation')]).toEqual([]);
});

test('its copies take edits, and follow a changed record', async () => {
  const [catalog, lines] = [await TestCatalog.open(), copies(250)];
  expect(await catalog.import(file(lines))).toMatchObject({ created: 1, unchanged: 0 });
  const items = catalog.reader().linkers(catalog.group('1').manifestation, ['manifestation']);
  const [edited, deleted] = ['7', '8'].map((n) =>
    items.find((id) => catalog.said(id, 'barcode')[0] === n),
  );
  await catalog.edit(edited, (all) =>
    all.map((one) => (one.text === 'Main' ? { ...one, text: 'Annex' } : one)),
  );
  await catalog.ask({ action: 'delete', entity: deleted });
  expect(await exportedCopies(catalog)).toEqual(lines.toSpliced(7, 2, copy(7, 'Annex')));

  const changed = lines.toSpliced(8, 3, copy(10, 'Vault'), copy(900));
  expect(await catalog.import(file(changed))).toMatchObject({ updated: 1, created: 0 });
  expect(await exportedCopies(catalog)).toEqual(changed.with(7, copy(7, 'Annex')));
  expect(catalog.headings('item')).toHaveLength(249);

  await catalog.import(file(lines.slice(0, 3)));
  expect(catalog.headings('item')).toEqual([
    'Annex',
    ...[0, 1, 2].map((n) => `Main, GB ${n}, copy 1`),
  ]);
});
