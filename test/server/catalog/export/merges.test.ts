import { expect, test } from 'vitest';
import { exported, exportedRecords } from '../../../support/exported.ts';
import { book, imported } from '../../../support/imported.ts';
import { record } from '../../../support/marc.ts';

test('a merged name goes out as its survivor, until the merge is undone', async () => {
  const catalog = await imported(
    book('1', '245 10 $a Lakes.'),
    record(`001 2
      100 1# $a Ames, J., $e author. $0 (X)1
      245 10 $a Hills.
      600 10 $a Ames, J. $x Travel.`),
  );
  const before = await exportedRecords(catalog);
  const change = await catalog.merge(catalog.id('Ames, J.'), catalog.id('Ames, Jo, 1900-1980'));
  expect(await exported(catalog, '2')).toEqual([
    '100 1# $a Ames, Jo, $d 1900-1980, $e author. $0 (X)1',
    '245 10 $a Hills.',
    '600 10 $a Ames, Jo, $d 1900-1980 $x Travel.',
  ]);
  await catalog.revert(change);
  expect(await exportedRecords(catalog)).toEqual(before);
});

test('the records of merged works keep what each came with, under one work', async () => {
  const lines = ['245 10 $a Lacs.', '520 ## $a Des lacs.', '650 #0 $a Water.'];
  const catalog = await imported(
    book('1', '245 10 $a Lakes.', '520 ## $a On lakes.', '650 #0 $a Water.'),
    book('2', ...lines),
  );
  const [lakes, lacs] = ['1', '2'].map((number) => catalog.group(number).works[0]);
  const first = await exported(catalog, '1');
  await catalog.merge(lacs, lakes);
  expect(await exported(catalog, '1')).toEqual(first);
  expect(await exported(catalog, '2', /^[2-6]/)).toEqual(['240 10 $a Lakes', ...lines]);
  expect((await exported(catalog, '2', /^758/))[0]).toContain(`(Collocate)${lakes}`);
});

test('merged manifestations still go out as the records that they came from', async () => {
  const catalog = await imported(
    book('1', '245 10 $a Lakes.', '260 ## $b Pike', '852 ## $p 39'),
    book('2', '245 10 $a Lakes.', '260 ## $b Pike & Co.', '852 ## $p 40'),
  );
  const both = async () => [await exported(catalog, '1'), await exported(catalog, '2')];
  const before = await both();
  await catalog.merge(catalog.group('2').manifestation, catalog.group('1').manifestation);
  expect(await both()).toEqual(before);
  expect(await exportedRecords(catalog)).toHaveLength(2);
});
