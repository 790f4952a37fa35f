import { describe, expect, test } from 'vitest';
import { newId } from '../../../events/ids.ts';
import { lacksIn } from '../../../rules/advice/basic-level.ts';
import { wrongNumbersIn } from '../../../rules/advice/check-digits.ts';
import { titleChange } from '../../../rules/advice/title-change.ts';
import { elementOf } from '../../../rules/elements/index.ts';
import { ENTITY_TYPES } from '../../../rules/entity.ts';
import { MATERIALS, usualElements } from '../../../rules/materials.ts';
import { Builder } from '../../../server/sample/builder.ts';

function chain(levels) {
  const builder = new Builder(newId);
  for (const [type, facts] of Object.entries(levels)) builder.add(type, facts);
  return builder.entities;
}

describe('a serial’s title change (4.1)', () => {
  test.each([
    ['Labour history', 'Labor history', 'minor 4.1.2 a'],
    ['Food & drink year book', 'Food and drink yearbook', 'minor 4.1.2 a'],
    ['Twelve towns', 'XII towns', 'minor 4.1.2 a'],
    ['Fishery report', 'Fisheries report', 'minor 4.1.2 a'],
    ['Chem. abstracts', 'Chemical abstracts', 'minor 4.1.2 a'],
    ['NATO notes', 'North Atlantic Treaty Organization notes', 'minor 4.1.2 a'],
    ['Report on the weather', 'A report of weather', 'minor 4.1.2 b'],
    ['Notes of the Lake Society', 'Lake Society notes', 'minor 4.1.2 c'],
    ['G.B.B.', 'GBB', 'minor 4.1.2 d'],
    ['Lacs', 'Lakes', 'minor 4.1.2 e'],
    ['Tariff list', 'Tariff list no.', 'minor 4.1.2 f'],
    ['Soil, water and air', 'Soil, water, air and light', 'minor 4.1.2 h'],
    ['Gardening', 'Gardening magazine', 'minor 4.1.2 i'],
    ['Gardening magazine', 'Gardening journal', 'major 4.1.1'],
    ['Gardening', 'Gardening monthly', 'major 4.1.1'],
    ['American documentation', 'Documentation American', 'major 4.1.1'],
    ['The big old northern lake fish count', 'The big old northern lake fish tally', 'minor 4.1.1'],
    ['The big old northern lake fish', 'The big old northern lake birds', 'major 4.1.1'],
  ])('“%s” to “%s” is %s', (before, after, verdict) => {
    const { major, clause } = titleChange(before, after, {
      bodies: ['Lake Society'],
      parallelTitles: ['Lacs'],
    });
    expect(`${major ? 'major' : 'minor'} ${clause}`).toBe(verdict);
  });
});

test.each([
  [{ isbn: ['0-306-40615-2', '978-0-306-40615-7', '080442957X (pbk.)'], issn: '0096-946X' }, []],
  [{ isbn: '9780306406158' }, ['call for 7']],
  [{ issn: '0317-8472' }, ['call for 1']],
  [{ isbn: '12345' }, ['has 5 digits, not 10 or 13']],
])('check digits of %j', (manifestation, faults) => {
  expect(wrongNumbersIn(chain({ manifestation })[0])).toEqual(
    faults.map((one) => expect.stringContaining(one)),
  );
});

test('what a basic-level record lacks depends on the material, and may be said at a higher level', () => {
  const map = chain({
    work: { title: 'Lakes', creator: 'x', genre: 'x', subject: 'x' },
    expression: { content: 'map', title: 'Lakes', responsibility: 'Survey', publisher: 'Survey' },
    manifestation: { date: '1950', carrier: 'online resource', extent: '1 file' },
  });
  expect(
    lacksIn(map, 'map').map(({ table, lacking }) => `${table}: ${lacking.join(', ')}`),
  ).toEqual([
    '7.3: coordinates',
    '7.6: coordinates',
    '7.7: scale',
    '7.9: place of publication, address',
  ]);
});

test('the usual elements of every material are in the element table', () => {
  const unknown = ENTITY_TYPES.flatMap((type) =>
    MATERIALS.flatMap((material) => usualElements(type, material)).filter(
      (key) => !elementOf(type, key),
    ),
  );
  expect(unknown).toEqual([]);
});
