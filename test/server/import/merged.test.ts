import { describe, expect, test } from 'vitest';
import { exported } from '../../support/exported.ts';
import { authority, book, imported } from '../../support/imported.ts';
import { fixed, ofType, record } from '../../support/marc.ts';

const AMES = 'Ames, Jo, 1900-1980';
const LAKES = '245 10 $a Lakes.';
const itemsOf = (catalog, number) =>
  catalog.reader().linkers(catalog.group(number).manifestation, ['manifestation']);
const mergeWorks = (catalog, from, into) =>
  catalog.merge(catalog.group(from).works[0], catalog.group(into).works[0]);

describe('a changed record', () => {
  test.each(['1', '2'])(
    'of merged manifestations changes its own part alone: %s',
    async (number) => {
      const version = (n, ...notes) => book(n, LAKES, ...notes.map((note) => `500 ## $a ${note}`));
      const catalog = await imported(
        version('1', 'Both.', 'Only 1.'),
        version('2', 'Both.', 'Only 2.'),
      );
      const [first, second] = ['1', '2'].map((one) => catalog.group(one).manifestation);
      const merge = await catalog.merge(second, first);
      const other = number === '1' ? '2' : '1';
      await catalog.import([version(number, 'New.', 'Newer.')]);
      expect(catalog.said(first, 'note').sort()).toEqual([
        'Both.',
        'New.',
        'Newer.',
        `Only ${other}.`,
      ]);
      expect(await exported(catalog, number, /^500/)).toEqual([
        '500 ## $a New.',
        '500 ## $a Newer.',
      ]);
      await catalog.revert(merge);
      const notes = (one) => catalog.said(catalog.group(one).manifestation, 'note');
      expect(notes(other)).toEqual(['Both.', `Only ${other}.`]);
      expect(notes(number)).toEqual(expect.arrayContaining(['New.', 'Newer.']));
    },
  );

  test('of a merged work stays with the survivor, and goes back if the merge is undone', async () => {
    const catalog = await imported(
      book('1', LAKES, '520 ## $a On lakes.'),
      book('2', '245 10 $a Lacs.'),
    );
    const before = catalog.group('2');
    const merge = await mergeWorks(catalog, '2', '1');
    await catalog.import([book('2', '245 10 $a Lacs.', '500 ## $a New.'), book('1', LAKES)]);
    expect(catalog.group('2').expressions).toEqual(catalog.group('1').expressions);
    await catalog.revert(merge);
    expect(catalog.group('2')).toEqual(before);
  });

  test('stays with an expression that was merged into another work’s', async () => {
    const french = (...more) => book('2', fixed(1950, 'fre'), '245 10 $a Lacs.', ...more);
    const catalog = await imported(book('1', LAKES), french());
    await catalog.merge(catalog.group('2').expressions[0], catalog.group('1').expressions[0]);
    const before = [catalog.group('2'), catalog.headings('expression')];
    await catalog.import([french('260 ## $b Pike')]);
    expect([catalog.group('2'), catalog.headings('expression')]).toEqual(before);
  });

  test('updates a merged copy, and makes no other', async () => {
    const copy = (shelf) => book('1', LAKES, '852 ## $b Main $p 1', `852 ## $p 2 $h ${shelf}`);
    const catalog = await imported(copy('A1'));
    const [first, second] = itemsOf(catalog, '1');
    await catalog.merge(second, first);
    await catalog.import([copy('B2')]);
    expect(itemsOf(catalog, '1')).toEqual([first]);
    expect(catalog.said(first, 'call-number')).toEqual(['B2']);
  });

  test('for a merged name updates the variants that it gave', async () => {
    const version = (variant) => authority('n2', '100 1# $a Bell, Ann', `400 1# $a ${variant}`);
    const catalog = await imported(book('1', LAKES), version('Bell, A.'));
    await catalog.merge(catalog.id('Bell, Ann'), catalog.id(AMES));
    await catalog.import([version('Bell, Albert')]);
    expect(catalog.headings('person')).toEqual([AMES]);
    expect(catalog.said(catalog.id(AMES), 'variant-name').sort()).toEqual([
      'Bell, Albert',
      'Bell, Ann',
    ]);
  });

  test('does not bring back a name that was merged without a variant', async () => {
    const version = (...more) => book('1', LAKES, '700 1# $a Bell, A., $e editor.', ...more);
    const catalog = await imported(
      version(),
      book('2', '245 10 $a Hills.', '700 1# $a Bell, Ann.'),
    );
    await catalog.merge(catalog.id('Bell, A.'), catalog.id('Bell, Ann'), { keepVariant: false });
    const before = catalog.group('1');
    await catalog.import([version('500 ## $a New.')]);
    expect(catalog.headings('person')).toEqual([AMES, 'Bell, Ann']);
    expect(catalog.group('1')).toEqual(before);
  });
});

describe('a new record', () => {
  test('joins the expression of a merged work and a merged translator', async () => {
    const translated = (number, title, name) =>
      book(number, fixed(1950, 'fre'), `245 10 $a ${title}`, `700 1# $a ${name}, $e translator.`);
    const catalog = await imported(
      book('1', LAKES, '700 1# $a Bell, Ann.'),
      translated('2', 'Lacs', 'Bell, A.'),
    );
    await mergeWorks(catalog, '2', '1');
    await catalog.merge(catalog.id('Bell, A.'), catalog.id('Bell, Ann'));
    await catalog.import([
      translated('3', 'Lacs', 'Bell, A.'),
      translated('4', 'Lakes', 'Bell, Ann'),
    ]);
    for (const number of ['3', '4'])
      expect(catalog.group(number).expressions).toEqual(catalog.group('2').expressions);
  });

  test('joins the title of a merged serial', async () => {
    const serial = (number, title) => record(`001 ${number}\n245 00 $a ${title}`, ofType('as'));
    const catalog = await imported(serial('1', 'Lake news'), serial('2', 'Mere news'));
    await mergeWorks(catalog, '2', '1');
    await catalog.import([serial('3', 'Mere news')]);
    expect(catalog.headings('serial-title')).toHaveLength(2);
  });

  test('of holdings finds the copy of a merged manifestation', async () => {
    const catalog = await imported(book('1', LAKES), book('2', LAKES, '852 ## $b Main'));
    await catalog.merge(catalog.group('2').manifestation, catalog.group('1').manifestation);
    await catalog.import([record('001 h\n004 2\n852 ## $b Main', ofType('x '))]);
    expect(catalog.headings('item')).toEqual(['Main']);
  });

  test('of authority takes no entity that a merge has given to another authority record', async () => {
    const catalog = await imported(book('1', LAKES), authority('n1', '100 1# $a Bell, Ann'));
    await catalog.merge(catalog.id('Bell, Ann'), catalog.id(AMES));
    await catalog.import([
      authority('n2', '100 1# $a Roy, Eve', '400 1# $a Ames, Jo, $d 1900-1980'),
    ]);
    expect(catalog.headings('person')).toEqual([AMES, 'Roy, Eve']);
  });
});

test('what a cataloger has split from a work stays apart, and later records follow it', async () => {
  const french = (number, ...more) =>
    book(number, fixed(1950, 'fre'), '240 10 $a Lakes. $l French', '245 10 $a Les monts.', ...more);
  const catalog = await imported(book('1', fixed(1940, 'eng'), LAKES), french('2'));
  const { works, expressions } = catalog.group('2');
  await catalog.ask({
    action: 'split',
    entity: works[0],
    parts: { title: 'Hills' },
    statements: [],
    links: expressions,
  });
  const split = catalog.group('2');
  for (const note of ['Changed.', 'Changed again.']) {
    await catalog.import([french('2', `500 ## $a ${note}`)]);
    expect(catalog.group('2')).toEqual(split);
  }
  await catalog.import([french('3'), book('4', fixed(1941, 'eng'), LAKES)]);
  expect(catalog.group('3').expressions).toEqual(split.expressions);
  expect(catalog.group('4').expressions).toEqual(catalog.group('1').expressions);
  expect(catalog.headings('expression')).toHaveLength(2);
  await catalog.import([french('2', '700 1# $a Roy, Eve, $e translator.')]);
  expect(catalog.group('2')).toEqual(split);
  expect(catalog.said(split.expressions[0], 'language')).toEqual(['French']);
});
