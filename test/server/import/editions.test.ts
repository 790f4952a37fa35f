import { describe, expect, test } from 'vitest';
import { expectReplayToAgree } from '../../support/duplicates.ts';
import { exported } from '../../support/exported.ts';
import { imported, inEveryOrder } from '../../support/imported.ts';
import { ofType, record } from '../../support/marc.ts';

const FIELDS = {
  100: '1# $a Ames, Jo, $d 1900-1980.',
  245: '14 $a The frozen lakes : $b a winter in the north / $c by Jo Ames.',
  260: '## $a London : $b Pike & Sons, $c 1950.',
  300: '## $a xii, 312 p. ; $c 22 cm.',
};
const linesWith = (fields) =>
  Object.entries({ ...FIELDS, ...fields }).flatMap(([tag, text]) => (text ? `${tag} ${text}` : []));
const edition = (number, fields = {}) => record([`001 ${number}`, ...linesWith(fields)].join('\n'));
const manifestationsOf = (catalog, ...numbers) =>
  new Set(numbers.map((number) => catalog.group(number).manifestation)).size;

describe('two records of one edition', () => {
  test.each([
    ['older punctuation', { 245: '14 $a The frozen lakes; a winter in the north.' }],
    ['no subtitle', { 245: '14 $a The frozen lakes.' }],
    ['a slip in the title', { 245: '14 $a The frozzen lakes : $b a winter in the north' }],
    ['a shorter imprint', { 260: '## $a London, $b J. Pike $c [c1950]', 300: '## $a 312 pages' }],
    ['no main entry', { 100: '' }],
    ['a misspelt author', { 100: '1# $a Ames, Joe.' }],
  ])('share a manifestation and a work despite %s', async (_difference, fields) => {
    for (const catalog of await inEveryOrder([edition('a')], [edition('b', fields)])) {
      expect(catalog.group('b')).toEqual({ ...catalog.group('a'), controlNumber: 'b' });
      expect(catalog.headings('work')).toHaveLength(1);
    }
  });

  test('show one description and all their copies, and go out as they came', async () => {
    const brief = { 245: '14 $a The frozen lakes.', 300: '## $a 312 p.', 852: '## $b East' };
    const notes = { 500: '## $a Includes index.', 852: '## $b Main' };
    const catalog = await imported(
      edition('a', { ...brief, 500: '## $a Includes an index' }),
      edition('b', notes),
    );
    const { manifestation } = catalog.group('a');
    expect(
      ['title', 'extent', 'publisher', 'note'].map((one) => catalog.said(manifestation, one)),
    ).toEqual([['The frozen lakes'], ['xii, 312 p.'], ['Pike & Sons'], ['Includes index.']]);
    expect(catalog.tree(manifestation).nodes.map(({ label }) => label)).toEqual(['East', 'Main']);
    expect(await exported(catalog, 'b')).toEqual(linesWith(notes));
    expect(await exported(catalog, 'a', /^(245|300|852)/)).toEqual(
      linesWith({ ...brief, 100: '', 260: '' }),
    );
    await expectReplayToAgree(catalog);
  });

  test('are parted again when one turns out to be of another', async () => {
    const catalog = await imported(edition('a'), edition('b', { 245: '14 $a The frozen lakes.' }));
    await catalog.import([edition('b', { 260: '## $a Boston : $b Tern, $c 1971.' })]);
    expect(manifestationsOf(catalog, 'a', 'b')).toBe(2);
    expect(catalog.said(catalog.group('b').manifestation, 'publisher')).toEqual(['Tern']);
  });

  test('are taken back with their import', async () => {
    const catalog = await imported(edition('a'));
    const before = catalog.entity(catalog.group('a').manifestation).statements;
    const { batch } = await catalog.import([edition('b', { 500: '## $a Signed.' })]);
    await catalog.revertBatch(batch);
    expect(catalog.entity(catalog.group('a').manifestation).statements).toEqual(before);
    expect(catalog.group('b')).toBeUndefined();
  });
});

describe('two editions', () => {
  test.each([
    ['year', { 260: '## $a London : $b Pike & Sons, $c 1951.' }, {}],
    ['publisher', { 260: '## $a London : $b Tern, $c 1950.' }, {}],
    ['length', { 300: '## $a 280 p.' }, {}],
    ['edition statement', { 250: '## $a 2nd ed.' }, { 250: '## $a Third edition' }],
    ['format', { 338: '## $a online resource' }, {}],
    ['type size', { 250: '## $a Large print ed.' }, {}],
    ['ISBN', { '020': '## $a 0306406152' }, { '020': '## $a 9781861972712' }],
    ['number in a series', { 490: '0# $a Reports ; $v 7' }, { 490: '0# $a Reports ; $v 8' }],
    ['report number', { '088': '## $a TR-1' }, { '088': '## $a TR-2' }],
    ['level', { 250: '## $a Level A' }, { 250: '## $a Level B' }],
    ['subtitle', { 245: '14 $a The frozen lakes : $b a summer in the north' }, {}],
  ])('are kept apart by their %s', async (_what, one, other) => {
    expect(manifestationsOf(await imported(edition('a', one), edition('b', other)), 'a', 'b')).toBe(
      2,
    );
  });

  test('are not joined through a third record that fits both', async () => {
    const catalog = await imported(
      edition('a'),
      edition('b', { 300: '## $a 280 p.' }),
      edition('c', { 300: '' }),
    );
    expect(manifestationsOf(catalog, 'a', 'b')).toBe(2);
    expect(manifestationsOf(catalog, 'a', 'b', 'c')).toBe(2);
  });

  test('of a text and of its recording are never one', async () => {
    const recording = { ...edition('b'), leader: ofType('im') };
    expect(manifestationsOf(await imported(edition('a'), recording), 'a', 'b')).toBe(2);
  });
});
