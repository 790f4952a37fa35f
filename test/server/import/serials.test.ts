import { describe, expect, test } from 'vitest';
import { imported, inEveryOrder } from '../../support/imported.ts';
import { fixed, ofType, record } from '../../support/marc.ts';

const serial = (number, title, ...lines) =>
  record(
    [
      `001 ${number}`,
      fixed(1950 + Number(number), 'eng'),
      `035 ## $a (OCoLC)ocm00${number}`,
      `245 00 $a ${title}`,
      ...lines,
    ].join('\n'),
    ofType('as'),
  );

/** The titles from a record's own back to the first. */
function titlesBefore(catalog, number) {
  const linked = (id, element) =>
    catalog.entity(id).statements.find((s) => s.element === element)?.target;
  const titles = [];
  for (
    let id = linked(catalog.group(number).manifestation, 'embodies');
    id;
    id = linked(id, 'continues')
  ) {
    titles.push(...catalog.said(id, 'title'));
  }
  return titles;
}

describe('a continuation', () => {
  const chain = [
    serial('1', 'Pond notes', '785 00 $t Lake nts. $w (OCoLC)2'),
    serial('2', 'Lake notes'),
    serial('3', 'Water world', '780 00 $t Lake notes'),
  ];

  test('is one work under its latest title', async () => {
    for (const catalog of [await imported(...chain), await imported(...chain.toReversed())]) {
      expect(catalog.headings('work')).toEqual(['Water world']);
      expect(titlesBefore(catalog, '3')).toEqual(['Water world', 'Lake notes', 'Pond notes']);
    }
  });

  test('joins the serial of an earlier import', async () => {
    const later = serial('2', 'Lake notes', '780 00 $t Pond notes');
    for (const catalog of await inEveryOrder([serial('1', 'Pond notes')], [later])) {
      expect(catalog.headings('work')).toHaveLength(1);
      expect(catalog.headings('serial-title')).toHaveLength(2);
      expect(titlesBefore(catalog, '2')).toEqual(['Lake notes', 'Pond notes']);
    }
  });

  test('takes a latest title that is only cited, under its body', async () => {
    const catalog = await imported(
      serial('1', 'Pond notes', '110 2# $a Pond Club.', '785 00 $a Lake Society. $t Lake notes'),
    );
    expect(catalog.headings('work')).toEqual(['Lake Society. Lake notes']);
  });

  test('is followed when a changed record gains it', async () => {
    const catalog = await imported(serial('1', 'Pond notes'));
    await catalog.import([
      serial('1', 'Pond notes', '785 00 $t Lake notes'),
      serial('2', 'Lake notes'),
    ]);
    expect(catalog.headings('work')).toHaveLength(1);
    expect(titlesBefore(catalog, '2')).toEqual(['Lake notes', 'Pond notes']);
  });

  test('may go back to an earlier title', async () => {
    const catalog = await imported(
      serial('1', 'Pond notes', '785 00 $t Lake notes'),
      serial('2', 'Lake notes', '780 00 $t Pond notes', '785 08 $t Pond notes'),
      serial('3', 'Pond notes', '780 00 $t Lake notes'),
    );
    expect(catalog.headings('work')).toEqual(['Pond notes']);
  });

  test('of some “Bulletin” is not that of every other', async () => {
    const catalog = await imported(
      serial('1', 'Pond notes', '780 00 $t Bulletin'),
      serial('2', 'Hill notes', '780 00 $t Bulletin'),
    );
    expect(catalog.headings('work')).toEqual(['Hill notes', 'Pond notes']);
  });
});

test('a merger makes a new work, related to the old ones', async () => {
  const catalog = await imported(
    serial('1', 'Pond notes', '785 17 $t Hill notes', '785 17 $t Outdoors (Oslo) $w (OCoLC)3'),
    serial('2', 'Hill notes'),
    serial('3', 'Outdoors', '780 14 $t Pond notes', '780 14 $t Hill notes'),
  );
  expect(catalog.headings('work')).toEqual(['Hill notes', 'Outdoors', 'Pond notes']);
  const links = catalog
    .entity(catalog.id('Pond notes'))
    .statements.filter((s) => s.element === 'related-work');
  expect(links.map((s) => [s.targetHeading, ...s.roles])).toEqual([
    ['Hill notes', 'merged with'],
    ['Outdoors', 'succeeding--merged to form'],
  ]);
});

test('formats are one serial, but not two serials that cite one set, or a wrong number', async () => {
  const inSet = '776 08 $t All the rules on disc $w (OCoLC)9';
  const catalog = await imported(
    serial('1', 'Rules. $n 1', inSet),
    serial('2', 'Rules. $n 2', inSet),
    serial('3', 'Calendar of events', '110 2# $a Pond Club.', '776 08 $w (OCoLC)4'),
    serial('4', 'Calendar of events', '110 2# $a Hill Club.'),
    serial('5', 'Lake notes', '776 08 $t Lake notes (Online) $w (OCoLC)6'),
    serial('6', 'Lake notes', '130 0# $a Lake notes (Online)'),
  );
  const works = ['1', '2', '3', '4', '5', '6'].map((number) => catalog.group(number).works[0]);
  expect(new Set(works).size).toBe(5);
  expect(works[5]).toBe(works[4]);
});

test('a number given to two serials by mistake does not join them, and a link to one does', async () => {
  const number = '010 ## $a 2020000001';
  const catalog = await imported(
    serial('1', 'Pond notes', number),
    serial('2', 'Hill notes', number),
  );
  await catalog.import([serial('3', 'Lake notes', '780 00 $t Pond nts. $w (OCoLC)1')]);
  expect(catalog.headings('work')).toEqual(['Hill notes', 'Pond notes']);
  expect(titlesBefore(catalog, '3')).toEqual(['Lake notes', 'Pond notes']);
});
