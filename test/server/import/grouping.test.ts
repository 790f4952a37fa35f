import { describe, expect, test } from 'vitest';
import { book, imported } from '../../support/imported.ts';
import { fixed, ofType, record } from '../../support/marc.ts';
import { SHELF } from '../../support/shelf.ts';

describe('grouping', () => {
  const ORIGINAL = book('o', fixed(1950, 'eng'), '245 14 $a The long winter');
  const LONG_WINTER = 'Ames, Jo, 1900-1980. The long winter';
  const french = (number, ...lines) =>
    book(number, fixed(1960, 'fre'), '245 13 $a Un hiver sans fin', ...lines);

  test('two publishers’ editions are one work and expression, and a film is another work', async () => {
    const catalog = await imported(...SHELF);
    expect(catalog.group('b1').expressions).toEqual(catalog.group('b2').expressions);
    expect(catalog.members(catalog.group('b1').works[0], 'related')).toEqual([
      'Fahrenheit 451 (Motion picture : 1966) [moving image adaptation]',
    ]);
  });

  test.each([
    '240 10 $a Long winter. $l French',
    '246 1# $i Titre original : $a The long winter',
    '765 0# $t The long winter',
    '500 ## $a Traduction de: The long winter.',
    '500 ## $a Translation of: The long winter. London, 1950.',
    '700 1# $i Translation of: $a Ames, Jo, $d 1900-1980. $t Long winter.',
  ])('a translation joins its original by %s', async (line) => {
    const catalog = await imported(ORIGINAL, french('f', line));
    expect(catalog.headings('work')).toHaveLength(1);
    expect(catalog.find('hiver')).toEqual([expect.stringMatching(/ong winter\. French\. 1960$/)]);
  });

  test('one record teaches another, in either order or in a later import', async () => {
    const records = [ORIGINAL, french('told', '765 0# $t The long winter'), french('untold')];
    const later = await imported(...records.slice(0, 2));
    await later.import(records.slice(2));
    for (const catalog of [
      await imported(...records),
      await imported(...records.toReversed()),
      later,
    ]) {
      expect(catalog.headings('work')).toEqual([LONG_WINTER]);
    }
  });

  test('two translators make two expressions', async () => {
    const by = (name) => french(name, '240 10 $a Long winter', `700 1# $a ${name}, $e translator.`);
    expect((await imported(by('Roy'), by('Petit'))).headings('expression')).toHaveLength(2);
  });

  test('“Poems” and differing subtitles do not fuse works, and the import adds the qualifier', async () => {
    const catalog = await imported(
      book('1', '245 10 $a Poems', '260 ## $b Faber, $c 1950'),
      book('2', '245 10 $a Poems', '260 ## $b Cape, $c 1970'),
      book('3', '245 10 $a Rivers : $b France', '260 ## $c 1961'),
      book('4', '245 10 $a Rivers : $b Spain', '260 ## $c 1961'),
    );
    const works = ['1', '2', '3', '4'].map((number) => catalog.group(number).works[0]);
    expect(new Set(works).size).toBe(4);
    const qualifiers = works.flatMap((id) =>
      catalog.entity(id).statements.filter((s) => s.element === 'qualifier'),
    );
    expect(qualifiers.map(({ provisional }) => provisional)).toEqual([true, true]);
  });

  test('an omnibus embodies each work, and lends none of them another’s title', async () => {
    const omnibus = book(
      'both',
      '240 10 $a Long winter',
      '245 14 $a The long winter ; $b Spring',
      '246 30 $a Spring',
      '700 12 $a Ames, Jo, $d 1900-1980. $t Spring.',
    );
    const catalog = await imported(omnibus, book('s', '240 10 $a Spring', '245 10 $a Spring'));
    const [volume, ...held] = catalog.group('both').works;
    expect(held.map((id) => catalog.said(id, 'title'))).toEqual([['Long winter'], ['Spring']]);
    expect(held.flatMap((id) => catalog.said(id, 'variant-title'))).toEqual([]);
    expect(catalog.said(volume, 'contains')).toHaveLength(2);
  });

  test('a film does not embody the novel that it lists as its content', async () => {
    const film = record(
      '001 f\n245 00 $a Winter\n700 12 $a Ames, Jo, $d 1900-1980. $t Long winter.',
      ofType('gm'),
    );
    const catalog = await imported(ORIGINAL, film);
    expect(catalog.group('f').works).toHaveLength(1);
    expect(catalog.members(catalog.id(LONG_WINTER), 'related')).toEqual([
      'Winter (Motion picture) [moving image adaptation]',
    ]);
  });

  test('a record under a former name joins the renamed author', async () => {
    const catalog = await imported(ORIGINAL);
    await catalog.rename(catalog.id('Ames, Jo, 1900-1980'), { name: 'Ames, Joanna' });
    await catalog.import([book('n', '245 10 $a Spring')]);
    expect(catalog.workOf('n')).toBe('Ames, Joanna, 1900-1980. Spring');
  });
});
