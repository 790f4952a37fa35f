import { expect, test } from 'vitest';
import { descriptionRows } from '../../../rules/displays/description.ts';
import { book, imported } from '../../support/imported.ts';

test('a repeated main entry, and one subject in two vocabularies, each take one line', async () => {
  const catalog = await imported(
    book(
      '1',
      '245 10 $a Lakes.',
      '650 #0 $a Ice.',
      '650 #7 $a Ice. $2 fast',
      '650 #0 $a Snow.',
      '700 1# $a Ames, Jo, $d 1900-1980, $e photographer.',
      '700 1# $a Orr, Al, $e author.',
    ),
  );
  const rows = descriptionRows(catalog.entity(catalog.group('1').works[0]));
  const read = ({ targetHeading, roles = [], targetScheme = [], namesakes = [] }) =>
    [targetHeading, roles, targetScheme, namesakes.map((one) => one.targetScheme)]
      .flat()
      .join(' / ');
  expect(rows.map(({ element, lines }) => [element.key, ...lines.map(read)])).toEqual([
    ['principal-creator', 'Ames, Jo, 1900-1980 / photographer'],
    ['encoding', ''],
    ['creator', 'Orr, Al / author'],
    ['subject', 'Ice / LCSH / FAST', 'Snow / LCSH'],
  ]);
});

test('a work that is found by a variant alone shows that variant', async () => {
  const catalog = await imported(book('1', '245 10 $a Lakes.', '246 3# $a Inland waters'));
  const titles = (q) => catalog.search(q).results.map(({ title }) => title);
  expect([titles('inland waters'), titles('lakes')]).toEqual([['Inland waters'], [undefined]]);
});
