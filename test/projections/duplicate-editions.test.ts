import { expect, test } from 'vitest';
import { editionsFiledUnder } from '../../projections/views/likeness.ts';
import { editionKeys, editionProfile } from '../../rules/matching/editions/profile.ts';
import { built, expectReplayToAgree, queue } from '../support/duplicates.ts';

const LAKES = {
  title: 'Northern lakes and their fishes',
  responsibility: 'by Jo Ames',
  place: 'London',
  publisher: 'Dent',
  date: '1950',
  extent: 'xii, 240 pages',
};

function edition(b, more, work = { title: 'Northern lakes' }, expression = {}) {
  const embodies = b.add('expression', { work: b.add('work', work), ...expression });
  return b.add('manifestation', { embodies, ...LAKES, ...more });
}

const two = (more) =>
  built((b) => [edition(b), edition(b, more, { title: 'The fishes of the north' })]);
const editions = (catalog) => queue(catalog, { type: 'manifestation' });

test('a doubtful pair of editions says what agrees and what differs, and describes each side', async () => {
  const [catalog] = await two({ extent: '260 pages', 'series-statement': 'Lake books' });
  const [{ reasons, from, into }] = editions(catalog).duplicates;
  expect(reasons.map(({ text }) => text)).toEqual([
    expect.stringMatching(/^They agree in .*title.*publisher/),
    'They differ in extent.',
  ]);
  expect(into.description).toEqual([
    { label: 'Title', text: 'Northern lakes and their fishes / by Jo Ames' },
    { label: 'Imprint', text: 'London : Dent, 1950' },
    { label: 'Extent', text: '260 pages' },
    { label: 'Series', text: 'Lake books' },
    { label: 'Work', text: 'The fishes of the north' },
  ]);
  expect(from.description).toContainEqual({ label: 'Extent', text: 'xii, 240 pages' });
});

test('an edit that changes no key still takes a pair of editions out, and its undoing puts it back', async () => {
  const [catalog, [one, other]] = await two({ edition: '2nd ed.' });
  expect(editions(catalog).total).toBe(1);
  const change = await catalog.say(one, { element: 'edition', text: '3rd ed.' });
  expect(editions(catalog).total).toBe(0);
  await expectReplayToAgree(catalog);
  await catalog.revert(change.id);
  expect(editions(catalog).total).toBe(1);

  await catalog.say(one, { element: 'related-manifestation', target: other });
  expect(editions(catalog).total).toBe(0);
});

test.each([
  ['name nobody', { responsibility: [] }, { responsibility: [], extent: '300 pages' }],
  [
    'open their titles differently',
    { responsibility: [] },
    { responsibility: [], title: `Our ${LAKES.title}` },
  ],
])('two editions under different works are offered though they %s', async (_how, one, other) => {
  const [catalog] = await built((b) => [edition(b, one), edition(b, other, { title: 'Fishes' })]);
  expect(editions(catalog).total).toBe(1);
});

test('a pair of editions follows a change to the expressions above them', async () => {
  const [catalog, ids] = await two({});
  for (const [i, text] of ['text', 'spoken word'].entries()) {
    const [{ target }] = catalog.reader().entity(ids[i]).statements;
    expect(editions(catalog).total).toBe(1);
    await catalog.say(target, { element: 'content', text });
  }
  expect(editions(catalog).total).toBe(0);
  await expectReplayToAgree(catalog);
});

test('every pair of a few like editions is offered, and a crowd makes only a few pairs for each', async () => {
  const several = (from, count) => (b) =>
    Array.from({ length: count }, (_, i) => edition(b, {}, { title: `Work ${from + i}` }));
  const [catalog, [first]] = await built(several(0, 10));
  expect(editions(catalog).total).toBe(45);
  await catalog.add(several(10, 190));
  expect(editions(catalog).total).toBeLessThanOrEqual(600);

  const [key] = editionKeys(editionProfile(catalog.reader().entity(first).statements, {}));
  const filed = editionsFiledUnder(catalog.db, key);
  expect([filed.length, filed[0]]).toEqual([50, first]);
  expect(editionsFiledUnder(catalog.db, 'no such key')).toEqual([]);
});

test('a pair stays offered when one side is merged into a description less like the other', async () => {
  const [catalog, [first, second, third]] = await built((b) =>
    [{}, { extent: '300 pages' }, { extent: '300 pages', publisher: 'Faber' }].map((more, i) =>
      edition(b, more, { title: `Work ${i}` }),
    ),
  );
  const offered = () =>
    editions(catalog).duplicates.map(({ from, into }) => [from.id, into.id].sort());
  expect(offered()).not.toContainEqual([first, third].sort());
  const merge = await catalog.merge(second, first);
  expect(offered()).toEqual([[first, third].sort()]);
  await expectReplayToAgree(catalog);
  await catalog.revert(merge);
  expect(offered()).toHaveLength(2);
  await expectReplayToAgree(catalog);
});
