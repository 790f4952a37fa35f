import { beforeAll, describe, expect, test } from 'vitest';
import { ancestorsOf } from '../../../../rules/lineage.ts';
import { TestCatalog } from '../../../support/catalog.ts';
import { exportedRecords } from '../../../support/exported.ts';
import { authority, book, imported } from '../../../support/imported.ts';
import { fixed, ofType, record } from '../../../support/marc.ts';
import { idsOf } from '../../../support/moves.ts';
import {
  copyFrom,
  exportsOf,
  headingsOf,
  importExports,
  KINDS,
  partitionsOf,
} from '../../../support/round-trip.ts';
import { SHELF } from '../../../support/shelf.ts';

const serial = (number, ...lines) => record([`001 ${number}`, ...lines].join('\n'), ofType('as'));
const poems = (number, year) =>
  book(number, fixed(year, 'eng'), '245 10 $a Poems.', `260 ## $b Pike, $c ${year}`);

const RECORDS = [
  ...SHELF,
  poems('p1', 1950),
  poems('p2', 1960),
  book('l1', '245 14 $a The Lakes.', '700 12 $a Ames, Jo, $d 1900-1980. $t Hills.'),
  book(
    'l2',
    '245 14 $a The lakes.',
    '700 1# $a Brown, J., $e editor.',
    '600 10 $a Brown, J. $t Meres.',
  ),
  record('001 l3\n100 1# $a Brown, J.\n245 10 $a Meres.'),
  record('245 00 $a A leaflet with no number.'),
  record('001 u1\n100 ## $a 19950930d1995\n200 1# $a Lacs'),
  serial('s1', '245 00 $a Mere news.', '785 00 $t Lake news'),
  serial('s2', '245 00 $a Lake news.', '780 00 $t Mere news'),
  authority('n1', '100 1# $a Twain, Mark, $d 1835-1910', '400 1# $a Clemens, Samuel, $d 1835-1910'),
  record('001 h1\n004 t1\n852 ## $b Annex', ofType('x ')),
];

const workOf = (catalog, number) => catalog.group(number).works[0];
const split = (catalog, entity, links, parts = {}) =>
  catalog.ask({ action: 'split', entity, parts, statements: [], links });

const HISTORIES = {
  'as imported': () => undefined,
  async 'after renames'(catalog) {
    await catalog.rename(catalog.id('Twain, Mark, 1835-1910'), { name: 'Clemens, Sam' });
    await catalog.rename(workOf(catalog, 'b1'), { title: 'The fireman' });
    await catalog.rename(workOf(catalog, 's1'), { title: 'Lake times' });
    await catalog.rename(workOf(catalog, 'u1'), { title: 'Étangs' });
    await catalog.rename(catalog.id('Ames, Jo, 1900-1980. Hills'), { title: 'Fells' });
    await catalog.rename(catalog.id('Book burning'), { name: 'Biblioclasm' });
  },
  async 'after merges'(catalog) {
    await catalog.merge(catalog.id('Brown, J.'), catalog.id('Ames, Jo, 1900-1980'));
    await catalog.merge(workOf(catalog, 'l3'), workOf(catalog, 'l1'));
    await catalog.merge(workOf(catalog, 't3'), workOf(catalog, 't2'));
    await catalog.merge(workOf(catalog, 'p1'), workOf(catalog, 'p2'));
  },
  async 'after splits'(catalog) {
    await split(catalog, workOf(catalog, 'b1'), catalog.group('b3').expressions, {
      qualifier: 'Play',
    });
    await split(catalog, catalog.group('b2').expressions[0], [catalog.group('b2').manifestation]);
    await split(catalog, catalog.id('Twain, Mark, 1835-1910'), [workOf(catalog, 't1')], {
      dates: '1900-1950',
    });
  },
};

describe.each(Object.keys(HISTORIES))('imported records %s', (history) => {
  let catalog;
  beforeAll(async () => {
    catalog = await TestCatalog.open();
    await catalog.import(RECORDS, { source: 'Town Library' });
    await HISTORIES[history](catalog);
  });

  test.each([[['bibliographic']], [KINDS]])('come back the same from %s', async (kinds) => {
    const copy = await copyFrom(await exportsOf(catalog, kinds));
    expect(partitionsOf(copy)).toEqual(partitionsOf(catalog));
    expect(headingsOf(copy, { confirmed: true })).toEqual(headingsOf(catalog, { confirmed: true }));
  });

  test('add nothing to the catalog that exported them, in any form', async () => {
    for (const format of ['marc', 'marcxml', 'mrk', 'marcjson']) {
      const report = await importExports(catalog, await exportsOf(catalog, KINDS, format));
      expect(report, format).toMatchObject({ batch: null, unchanged: report.read });
    }
  });
});

test('the exports may be imported one after another, in either order', async () => {
  const catalog = await imported(...RECORDS);
  const { bibliographic, ...others } = await exportsOf(catalog);
  for (const [first, second] of [
    [{ bibliographic }, others],
    [others, { bibliographic }],
  ]) {
    const copy = await copyFrom(first);
    await importExports(copy, second);
    expect(partitionsOf(copy)).toEqual(partitionsOf(catalog));
    expect(headingsOf(copy, { confirmed: true })).toEqual(headingsOf(catalog, { confirmed: true }));
    expect(copy.headings('item')).toEqual(catalog.headings('item'));
  }
});

test('a qualifier that nobody has confirmed stays out of the export, and is made again', async () => {
  const catalog = await imported(...RECORDS);
  const texts = await exportsOf(catalog);
  expect(catalog.workOf('p1') + catalog.workOf('p2')).toMatch(/Poems \(19[56]0\)/);
  expect(Object.values(texts).join()).not.toContain('Poems (');
  expect(headingsOf(await copyFrom(texts))).toEqual(headingsOf(catalog));
});

describe('the sample', () => {
  let sample;
  beforeAll(async () => {
    sample = await TestCatalog.sample();
  });

  function describedIn(catalog) {
    const { entity } = catalog.reader();
    const lineOf = (id) =>
      ancestorsOf(entity(id), entity).filter(({ type }) => /^(work|expression)$/.test(type));
    const members = new Map();
    for (const id of idsOf(catalog, ['manifestation'])) {
      const [note] = catalog.reader().recordsOf(id);
      for (const { id: above } of lineOf(id))
        members.set(above, [...(members.get(above) ?? []), note?.controlNumber ?? id]);
    }
    return [...members].map(([id, all]) => `${catalog.entity(id).heading}: ${all.sort()}`).sort();
  }

  test('has each manifestation under the same work and expression, from the bibliographic export alone', async () => {
    const copy = await copyFrom(await exportsOf(sample, ['bibliographic']));
    expect(describedIn(copy)).toEqual(describedIn(sample));
    const all = headingsOf(sample);
    for (const [kind, headings] of Object.entries(headingsOf(copy))) {
      expect(all[kind]).toEqual(expect.arrayContaining(headings));
    }
  });

  test('has every heading from all its exports, which add nothing to it', async () => {
    const texts = await exportsOf(sample);
    const copy = await copyFrom(texts);
    expect(describedIn(copy)).toEqual(describedIn(sample));
    expect(headingsOf(copy)).toEqual(headingsOf(sample));
    expect(headingsOf(await copyFrom(await exportsOf(copy)))).toEqual(headingsOf(sample));
    expect(await importExports(sample, texts)).toMatchObject({ batch: null, rejected: 0 });
  });

  test('refuses a record of its own that was altered outside, and makes no double', async () => {
    const [first] = await exportedRecords(sample);
    const report = await sample.import([
      { ...first, fields: [...first.fields, ...record('500 ## $a New.').fields] },
    ]);
    expect(report).toMatchObject({ batch: null, rejected: 1 });
    expect(report.problems[0].message).toContain('Make the change in the editor');
  });
});

test('an imported record that is exported, altered outside and imported again is updated', async () => {
  const catalog = await imported(book('1', '245 10 $a Lakes.'));
  const [before, [out]] = [catalog.group('1'), await exportedRecords(catalog)];
  const altered = { ...out, fields: [...out.fields, ...record('500 ## $a New.').fields] };
  expect(await catalog.import([altered])).toMatchObject({ updated: 1 });
  expect(catalog.group('1')).toEqual(before);
  expect(catalog.said(before.manifestation, 'note')).toEqual(['New.']);
});
