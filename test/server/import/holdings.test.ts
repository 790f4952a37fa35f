import { describe, expect, test } from 'vitest';
import { TestCatalog } from '../../support/catalog.ts';
import { book, imported, inEveryOrder } from '../../support/imported.ts';
import { ofType, record } from '../../support/marc.ts';

const holdings = (...lines) => record(['001 7', ...lines].join('\n'), ofType('y '));
const SHELF = '852 0# $b Main $h A1';
const copiesOf = (catalog, number) => catalog.tree(catalog.group(number).manifestation).nodes;
const labelsOf = (catalog, number) => copiesOf(catalog, number).map(({ label }) => label);

describe('a holdings record', () => {
  test('is an item of the record in its 004, whichever comes first', async () => {
    const held = holdings(
      '004 7',
      SHELF,
      '853 20 $8 1 $a v. $i (year)',
      '863 40 $8 1.1 $a 1-4 $i 1990-1993',
      '866 41 $a v. 9',
    );
    for (const catalog of await inEveryOrder(
      [held],
      [book('7', '040 ## $a DLC', '245 10 $a Lakes')],
    )) {
      expect(labelsOf(catalog, '7')).toEqual(['Main, A1']);
      expect(catalog.said(copiesOf(catalog, '7')[0].id, 'holdings')).toEqual([
        'v.1 (1990) to v.4 (1993)',
        'v. 9',
      ]);
      expect(await catalog.import([held])).toMatchObject({ batch: null, unchanged: 1 });
    }
  });

  test('makes no second item of an 852 that the bibliographic record repeats', async () => {
    const records = [[holdings('004 1', SHELF)], [book('1', '245 10 $a Lakes', SHELF)]];
    for (const catalog of await inEveryOrder(...records)) {
      expect(catalog.headings('item')).toEqual(['Main, A1']);
      await catalog.import([book('1', '245 10 $a Lakes')]);
      expect(labelsOf(catalog, '1')).toEqual(['Main, A1']);
    }
  });

  test('is kept, with a warning, and joins no other library’s record', async () => {
    const catalog = await TestCatalog.open();
    const report = await catalog.import([
      holdings('003 A', '004 1', SHELF),
      book('1', '003 B', '245 10 $a Lakes'),
    ]);
    expect(report).toMatchObject({
      created: 2,
      rejected: 0,
      problems: [{ record: 1, severity: 'warning' }],
    });
    expect(labelsOf(catalog, '1')).toEqual([]);
    const [note] = catalog.reader().records('A', '7');
    expect(catalog.entity(note.entity)).toMatchObject({ heading: 'Main, A1', ancestors: [] });
  });

  test('when changed, moves its item', async () => {
    const catalog = await imported(
      book('1', '245 10 $a Lakes'),
      book('2', '245 10 $a Hills'),
      holdings('004 1', SHELF),
    );
    const [{ id }] = copiesOf(catalog, '1');
    expect(await catalog.import([holdings('004 2', '852 0# $b Annex')])).toMatchObject({
      updated: 1,
    });
    expect(copiesOf(catalog, '1')).toEqual([]);
    expect(copiesOf(catalog, '2')).toMatchObject([{ id, label: 'Annex' }]);
  });
});

test('embedded copies are items, and a link to a review is not', async () => {
  const catalog = await imported(
    book(
      '1',
      '245 10 $a Lakes',
      SHELF,
      '856 40 $u https://example.org/lakes',
      '952 ## $b Annex $p 31',
    ),
    book('2', '245 10 $a Hills', '856 42 $u https://example.org/review'),
  );
  expect(labelsOf(catalog, '1').sort()).toEqual(['Annex', 'Main, A1', 'Online']);
  expect(labelsOf(catalog, '2')).toEqual([]);
});
