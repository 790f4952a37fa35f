import { expect, test } from 'vitest';
import { book, imported, inEveryOrder } from '../../support/imported.ts';
import { fixed, record } from '../../support/marc.ts';

const LAKES = '245 10 $a Frozen lakes / $c Jo Ames';

test.each([
  [LAKES, `${LAKES} ; edited by Eve Roy`],
  [`${LAKES} ; illustrated by Ian Orr`, `${LAKES} ; illustrated by Bo Day`],
  [`${LAKES} ; translated by Eve Roy`, `${LAKES} ; translated by Ian Roy`],
  [LAKES, `${LAKES}\n250 ## $a Abridged.`],
  [LAKES, `${LAKES} ; simplified by Eve Roy`],
  [LAKES, `${LAKES}\n490 0# $a Harbour English readers`],
  [LAKES, `${LAKES}\n490 0# $a Harbour readers ; $v level 2`],
])('%j and %j are two expressions of one work', async (one, other) => {
  const catalog = await imported(book('1', one), book('2', other));
  expect(catalog.headings('work')).toHaveLength(1);
  expect(catalog.headings('expression')).toHaveLength(2);
});

test.each([
  [`${LAKES} ; edited by Eve Roy`, `${LAKES}\n700 1# $a Roy, Eve, $e editor.`],
  [`${LAKES}\n700 1# $a Roy, Eve, $d 1950- $e editor.`, `${LAKES}\n700 1# $a Roy, E. $4 edt`],
  [`${LAKES} ; with drawings by Dr. I. B. Orr`, `${LAKES} ; illustrated by Ian Orr.`],
  [LAKES, `${LAKES}\n490 0# $a The common reader library`],
  [LAKES, '245 10 $a Frozen lakes / $c written and illustrated by Jo Ames'],
  [`${LAKES}\n250 ## $a 2nd ed.`, `${LAKES}\n250 ## $a Second edition, revised`],
  [`${LAKES}\n250 ## $a Unabridged.`, `${LAKES}\n500 ## $a Unabridged.`],
])('%j and %j are one expression', async (one, other) => {
  for (const catalog of await inEveryOrder([book('1', one)], [book('2', other)]))
    expect(catalog.headings('expression')).toHaveLength(1);
});

test('translations that name no translator are told apart by their titles', async () => {
  const french = (n, title) =>
    book(n, fixed(1960, 'fre'), '240 10 $a Frozen lakes. $l French', `245 10 $a ${title}`);
  const catalog = await imported(
    book('o', fixed(1950, 'eng'), LAKES),
    french('1', 'Lacs gelés'),
    french('2', 'Lacs geles'),
    french('3', 'Hiver'),
  );
  const [a, b, c] = ['1', '2', '3'].map((n) => catalog.group(n).expressions[0]);
  expect([a === b, a === c]).toEqual([true, false]);
  expect(catalog.headings('title-manifestation')).toEqual([]);
});

test.each(['Anthology', 'Gathering', 'Miscellany', 'Treasury'])(
  'a work is no translation because %s has it beside one',
  async (title) => {
    const volume = record(`001 v
      ${fixed(1990, 'eng')}
      041 1# $a eng $h fre
      245 00 $a ${title}.
      700 12 $a Ames, Jo, $d 1900-1980. $t Frozen lakes.
      700 12 $a Roy, Eve. $t Hiver. $l English.`);
    const catalog = await imported(volume, book('1', fixed(1950, 'eng'), LAKES));
    const [own] = catalog.group('1').expressions;
    expect(catalog.group('v').expressions).toContain(own);
    expect(catalog.headings('expression').filter((one) => one.endsWith('English'))).toEqual(
      expect.not.arrayContaining([expect.stringContaining('Frozen lakes')]),
    );
  },
);

test('an expression that came out under two titles has a title-manifestation for each', async () => {
  const retitled = (n) =>
    book(n, '240 10 $a Frozen lakes', '245 10 $a Murder on the ice', `260 ## $c 196${n}`);
  const [together, later] = await inEveryOrder([book('1', LAKES)], [retitled('2'), retitled('3')]);
  const titlesIn = (catalog) =>
    catalog.headings('title-manifestation').map((heading) => heading.split('. ').at(-1));
  expect(titlesIn(together)).toEqual(['Frozen lakes', 'Murder on the ice']);
  expect(titlesIn(later)).toEqual(['Murder on the ice']);
  for (const catalog of [together, later]) expect(catalog.headings('expression')).toHaveLength(1);
  expect(titlesIn(await imported(retitled('2')))).toEqual([]);
});
