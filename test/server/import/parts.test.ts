// What tells two works of one title apart, and what does not.
import { describe, expect, test } from 'vitest';
import { book, imported, inEveryOrder } from '../../support/imported.ts';
import { ofType, record } from '../../support/marc.ts';

const AMES = 'Ames, Jo, 1900-1980';
const titlesIn = (catalog) =>
  catalog.headings('work').map((heading) => heading.replace(`${AMES}. `, ''));
const ISSUE = ['260 ## $a Hull : $b Pike, $c 1990', '300 ## $a 96 p.'];

describe('volumes, levels and dates', () => {
  test.each([
    ['245 10 $a Lake tales. $n N\n240 10 $a Sjøhistorier. $l English', 'Sjøhistorier. N'],
    ['245 10 $a Lake tales. $n N\n500 ## $a Translation of: Sjøhistorier', 'Sjøhistorier. N'],
    ['245 10 $a Lake tales : $b volume N\n240 10 $a Lake tales', 'Lake tales. Volume N'],
    ['245 10 $a Lake tales\n250 ## $a Grade N.', 'Lake tales. Grade N'],
    ['245 10 $a Lake tales\n250 ## $a 2nd ed., Book N', 'Lake tales. Book N'],
    ['245 10 $a Lake tales\n490 0# $a Lake tales ; $v N', 'Lake tales. N'],
    ['245 10 $k Field book, $f 188N.', 'Field book (188N)'],
  ])('%j makes a work of each', async (lines, title) => {
    const numbered = (n) => book(n, lines.replace(/N\b/, n), ...ISSUE);
    for (const catalog of await inEveryOrder([numbered('1')], [numbered('2')])) {
      for (const n of ['1', '2'])
        expect(catalog.workOf(n)).toBe(`${AMES}. ${title.replace('N', n)}`);
    }
  });

  test('parts stand under their whole', async () => {
    const catalog = await imported(
      ...['3', '5'].map((n) => book(n, '245 10 $a Sums', `250 ## $a Grade ${n}`)),
    );
    expect(catalog.members(catalog.id(`${AMES}. Sums`), 'parts')).toHaveLength(2);
  });

  test('the seasons of a series are two works', async () => {
    const season = (n) =>
      record(
        `001 ${n}\n245 00 $a Lakeside : $b the complete ${n} season\n700 1# $a Roy, Eve $4 drt`,
        ofType('gm'),
      );
    const catalog = await imported(season('first'), season('second'));
    expect(catalog.workOf('first')).not.toBe(catalog.workOf('second'));
  });

  test('a column in two issues is two works', async () => {
    const column = (n) => book(n, '245 10 $a From the chair', `773 0# $t Lake news $g no. ${n}`);
    for (const catalog of await inEveryOrder([column('1')], [column('2')]))
      expect(catalog.workOf('1')).not.toBe(catalog.workOf('2'));
  });
});

describe('titles', () => {
  const titlesOf = async (...titles) =>
    titlesIn(await imported(...titles.map((title, i) => book(i, `245 10 $a ${title}`))));

  test('a slash ends the title only before a statement of responsibility', async () => {
    const titles = [
      'Care / repair of boats / $c Jo Ames',
      'Care / use of nets',
      'Eels / by Jo Ames',
      'Pike / Jo Ames',
    ];
    expect(await titlesOf(...titles)).toEqual([
      'Care / repair of boats',
      'Care / use of nets',
      'Eels',
      'Pike',
    ]);
  });

  test.each([
    ['Amber lake', 'Amber lake (North Country, #2)'],
    ['Amber lake', 'Amber lake (Paperback)'],
    ['Sea-birds & waders', 'Seabirds and waders'],
    ['Lake tales, vol. II', 'Lake tales. Volume 2'],
    ['Frozen lakes : $b a winter afloat', 'Frozen lakes, a winter afloat'],
  ])('%s and %s are one', async (...titles) => {
    expect(await titlesOf(...titles)).toHaveLength(1);
  });

  test.each([
    ['Letters to a miller', 'Letters from a miller'],
    ['Strength of stone', 'Strength of store'],
    ['Lakes (Lakes, #1)', 'Lakes (Lakes, #2)'],
  ])('%s and %s are two', async (...titles) => {
    expect(await titlesOf(...titles)).toHaveLength(2);
  });

  test('an older division between a whole and its part does not count', async () => {
    const part = (n, pieces) =>
      record(`001 ${n}\n130 0# $a Annals. ${pieces} $p Floods.\n245 10 $a Floods`);
    const catalog = await imported(part('1', ''), part('2', '$p E.P.'));
    expect(catalog.workOf('2')).toBe(catalog.workOf('1'));
  });

  test('a title that only says there is none gives way to another, or joins nothing', async () => {
    const untitled = (n, ...more) => book(n, '245 10 $a [Untitled]', `500 ## $a ${n}`, ...more);
    const catalog = await imported(untitled('1'), untitled('2'), untitled('3', '246 3# $a Heron'));
    expect(catalog.workOf('1')).not.toBe(catalog.workOf('2'));
    expect(catalog.workOf('3')).toBe(`${AMES}. Heron`);
  });
});

describe('works made from another', () => {
  const NOVEL = book('n', '245 10 $a Frozen lakes : $b a novel');

  test('a play of the novel’s title is another work', async () => {
    const catalog = await imported(
      NOVEL,
      book('p', '245 10 $a Frozen lakes : $b a play in two acts'),
    );
    expect(titlesIn(catalog)).toEqual(['Frozen lakes', 'Frozen lakes (Play)']);
  });

  test.each([
    [
      '100 1# $a Ames, Jo, $d 1900-1980\n245 10 $a Frozen lakes : $b study guide',
      'am',
      'about',
      'about',
    ],
    ['100 1# $a Roy, Eve\n245 10 $a Jo Ames’s Frozen lakes : $b notes', 'am', 'about', 'about'],
    [
      '100 1# $a Roy, Eve\n245 10 $a Frozen lakes / $c Jo Ames ; retold by Eve Roy',
      'am',
      'related',
      'adaptation',
    ],
    ['245 00 $a Frozen lakes\n700 1# $a Ames, Jo', 'gm', 'related', 'moving image adaptation'],
    [
      '245 00 $a Ice\n500 ## $a Based on the novel Frozen lakes by Jo Ames.',
      'gm',
      'related',
      'moving image adaptation',
    ],
  ])('%j is linked to its original', async (lines, type, array, role) => {
    const derived = record(`001 d\n${lines}`, ofType(type));
    for (const catalog of (await inEveryOrder([NOVEL], [derived])).slice(0, 2)) {
      const [novel, work] = ['n', 'd'].map((number) => catalog.group(number).works[0]);
      expect(catalog.array(novel, array).results.map(({ id }) => id)).toEqual([work]);
      expect(catalog.entity(work).statements).toContainEqual(
        expect.objectContaining({ target: novel, roles: [role] }),
      );
    }
  });
});
