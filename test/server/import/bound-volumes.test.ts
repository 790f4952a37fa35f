import { describe, expect, test } from 'vitest';
import { regroup } from '../../../server/import/regroup/regroup.ts';
import { exported, linesOf } from '../../support/exported.ts';
import { imported, inEveryOrder } from '../../support/imported.ts';
import { ofType, record } from '../../support/marc.ts';

const SHELF = '852 ## $b Rare $h Pam 12 $p 390099';
const lined = (lines, type) => record(lines.join('\n'), type && ofType(type));
const host = (...lines) => lined(['001 h1', '100 1# $a Bell, Al.', '245 10 $a Tides.', ...lines]);
const part = (...lines) =>
  lined(['001 p2', '100 1# $a Ames, Ty.', '245 10 $a On ferries.', ...lines]);
const holdings = (number, ...lines) => lined([`001 ${number}`, ...lines, SHELF], 'x ');
const copiesOf = (catalog, number) => catalog.tree(catalog.group(number).manifestation).nodes;
const idsOf = (catalog, number) => copiesOf(catalog, number).map(({ id }) => id);

const WAYS = {
  'a 774 and a 773': [
    [host('774 1# $a Ames, Ty. $t On ferries $w p2', SHELF)],
    [part('773 1# $w h1')],
  ],
  'a 774 that words the title otherwise': [
    [host('774 1# $t Pamphlet no. 2 $w p2', SHELF)],
    [part()],
  ],
  'a 773': [[host(SHELF)], [part('773 1# $a Bell, Al. $t Tides $w h1')]],
  'an OCLC number': [
    [host('774 1# $a Ames, Ty. $t On ferries $w (OCoLC)77', SHELF)],
    [part('035 ## $a (OCoLC)ocm0077')],
  ],
  'a number from another cataloging agency': [
    [host('040 ## $a DLC', '774 1# $t On ferries $w p2', SHELF)],
    [part('040 ## $a UkU')],
  ],
  'a 777': [[host(SHELF)], [part('777 1# $a Bell, Al. $t Tides $w h1')]],
  'a 787': [[host('787 1# $i Bound with: $t On ferries $w p2', SHELF)], [part()]],
  'Aleph’s LKR': [[host(SHELF)], [part('LKR ## $a ITM $b h1')]],
  'Koha’s 773': [[host('952 ## $b Rare $o Pam 12 $p 390099')], [part('773 0# $9 5 $o 390099')]],
  'one barcode': [[host(SHELF)], [part('949 ## $m Rare $a Pam 12 $i 390099')]],
  'notes that name each other': [
    [host('501 ## $a With: Ames, Ty. On ferries. London, 1850.', SHELF)],
    [part('500 ## $a Bound with: Tides / Al Bell.')],
  ],
  'a second 004': [[host(), holdings('x', '004 h1', '004 p2')], [part()]],
  'an 014': [[host(), part()], [holdings('x', '004 h1', '014 1# $a p2')]],
  'a 774 and later holdings': [[host('774 1# $w p2'), part()], [holdings('x', '004 h1')]],
  'two holdings records with one barcode': [
    [host(), holdings('x', '004 h1')],
    [part(), holdings('y', '004 p2')],
  ],
};

test.each(Object.keys(WAYS))('both titles show the one copy, if linked by %s', async (way) => {
  for (const catalog of await inEveryOrder(...WAYS[way])) {
    expect(catalog.headings('work')).toEqual(['Ames, Ty. On ferries', 'Bell, Al. Tides']);
    expect(catalog.headings('item')).toEqual(['Rare, Pam 12']);
    for (const number of ['h1', 'p2']) {
      expect(copiesOf(catalog, number)).toMatchObject([
        { detail: '2 titles in one volume. Barcode 390099' },
      ]);
      const given = WAYS[way]
        .flat()
        .map(linesOf)
        .find(([first]) => first === `001 ${number}`);
      expect(await exported(catalog, number)).toEqual(given.slice(1));
    }
    await regroup(catalog.catalog, { author: 'maintainer' });
    expect(idsOf(catalog, 'p2')).toEqual(idsOf(catalog, 'h1'));
    expect(await regroup(catalog.catalog, { author: 'maintainer' })).toMatchObject({ batch: null });
  }
});

test.each([
  ['another library’s number', host('003 A', '774 1# $w p2', SHELF), part('003 B')],
  [
    'a number with another title',
    host('040 ## $a A', '774 1# $t Canals $w p2', SHELF),
    part('040 ## $a B'),
  ],
  [
    'one of several volumes',
    host(`${SHELF} $3 v.1`, '852 ## $b Rare $3 v.2'),
    part('773 0# $w h1'),
  ],
  ['an address', host('856 40 $u https://example.org/'), part('773 0# $w h1')],
  ['a serial', lined(['001 h1', '245 00 $a Tides.', SHELF], 'as'), part('773 0# $w h1')],
  ['a note that is not returned', host('501 ## $a With: On ferries.', SHELF), part()],
])('no copy is claimed on the strength of %s', async (_what, ...records) => {
  expect(copiesOf(await imported(...records), 'p2')).toEqual([]);
});

test('equal barcodes of two libraries are two copies', async () => {
  expect(
    (await imported(host('003 A', SHELF), part('003 B', SHELF))).headings('item'),
  ).toHaveLength(2);
});

describe('when a record changes', () => {
  test('a link that it drops is withdrawn', async () => {
    const catalog = await imported(host(SHELF), part('773 1# $w h1'));
    await catalog.import([part()]);
    expect([idsOf(catalog, 'h1').length, idsOf(catalog, 'p2').length]).toEqual([1, 0]);
  });

  test('a link that a cataloger has removed stays away', async () => {
    const catalog = await imported(host(SHELF), part('773 1# $w h1'));
    await catalog.edit(idsOf(catalog, 'h1')[0], (all) =>
      all.filter(({ element }) => element !== 'also-contains'),
    );
    await catalog.import([part('500 ## $a Reprint.', '773 1# $w h1')]);
    expect(copiesOf(catalog, 'p2')).toEqual([]);
  });

  test.each([
    [host, 'h1', 'p2'],
    [part, 'p2', 'h1'],
  ])('a copy that it drops stays with the other that has the barcode', async (bare, gone, left) => {
    const catalog = await imported(host(SHELF));
    await catalog.import([part(SHELF)]);
    const [id] = idsOf(catalog, 'h1');
    await catalog.import([bare()]);
    expect(copiesOf(catalog, gone)).toEqual([]);
    expect(copiesOf(catalog, left)).toMatchObject([
      { id, label: 'Rare, Pam 12', detail: 'Barcode 390099' },
    ]);
    expect(await exported(catalog, left, /^852/)).toEqual([SHELF]);
  });

  test('a copy that both drop is gone', async () => {
    const catalog = await imported(host(SHELF), part(SHELF));
    await catalog.import([host(), part()]);
    expect(catalog.headings('item')).toEqual([]);
  });
});

test('the import of a later title can be reverted', async () => {
  const catalog = await imported(host('774 1# $t On ferries $w p2', SHELF));
  const { batch } = await catalog.import([part()]);
  await catalog.revertBatch(batch);
  expect(catalog.headings('work')).toEqual(['Bell, Al. Tides', 'On ferries']);
  expect(copiesOf(catalog, 'h1')).toMatchObject([{ detail: 'Barcode 390099' }]);
});
