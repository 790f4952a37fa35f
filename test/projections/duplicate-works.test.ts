import { expect, test } from 'vitest';
import { built, expectReplayToAgree, pairsIn, queue, reasonsIn } from '../support/duplicates.ts';

const DATED = 'Tolland, Eve, 1900-1980';
const WORKS = { type: 'work' };

/** A work with one publication. */
function work(b, name, title, { translated, credit, ...more } = {}) {
  const id = b.add('work', { 'principal-creator': name ? b.person(name) : [], title, ...more });
  const embodies = b.add('expression', { work: id });
  if (translated)
    b.add('expression', { work: id, 'variant-title': translated, language: 'French' });
  b.add('manifestation', { embodies, title, responsibility: credit ?? [] });
  return id;
}
const novel = (b) =>
  work(b, DATED, 'Amber sun', { translated: ['Soleil de miel', '琥珀色的太陽'] });
const provisional = (text) => ({ qualifier: [text, { provisional: true }] });

test.each([
  ['Tolland, Eve', 'Amber sun', {}, ['same-title', 'alike-lead']],
  ['Tolland, E.', 'Soleil de miel', {}, ['translation', 'alike-lead']],
  ['Tollund, Eve', 'Amber sun', {}, ['same-title', 'alike-lead']],
  ['Tollund, Eve', 'Soleil de miels', {}, ['near-translation', 'alike-lead']],
  ['Tolland, Eve, 1750-1800', 'Amber sun', {}, []],
  ['Reed, Tom', 'Amber sun', { credit: 'Eve Tolland ; retold by Tom Reed' }, []],
  ['', 'Amber sun', {}, ['same-title', 'anonymous-lead']],
  ['', 'Amber sun', { credit: 'by Eve Tolland' }, ['same-title', 'credited-lead']],
  ['', 'Amber sun', { credit: 'by Tom Reed' }, []],
  ['', '琥珀色的太陽', { credit: '托蘭著' }, ['translation', 'anonymous-lead']],
  ['托蘭', '琥珀色的太陽', { credit: '托蘭(Eve Tolland)著' }, ['translation', 'credited-lead']],
  ['', '琥珀色的太陽', { credit: '里德(Tom Reed)著' }, []],
  ['', 'Readings on Amber sun', { 'variant-title': 'Amber sun' }, []],
  [DATED, 'Amber sun (Ash Rising, #2)', {}, ['subtitle']],
  [DATED, 'Amber sun : volume two', {}, []],
  [DATED, 'Amber sun (Level 3)', {}, []],
  [DATED, 'Amber sun : a study guide', {}, []],
  [DATED, 'Amber sun', provisional('Grade 3'), []],
  [DATED, 'Amber sun', provisional('1950-1960'), []],
  [DATED, 'Amber sun', provisional('Study'), []],
  [DATED, 'Soleil de miel', provisional('Adaptation : 1990'), []],
  ['', 'Amber sun', { ...provisional('Motion picture'), credit: 'from Eve Tolland' }, []],
])(
  'beside a novel under a dated name, %j’s %j with %j is offered for %j',
  async (name, title, more, reasons) => {
    const [catalog, [id]] = await built((b) => [novel(b), work(b, name, title, more)]);
    expect(reasonsIn(catalog, WORKS)).toEqual(reasons);
    if (reasons.length > 1) expect(queue(catalog, WORKS).duplicates[0].into.id).toBe(id);
  },
);

test.each([
  ['Tolland, Eve', ['no-dates', 'shared-title']],
  ['Tollund, Eve', ['shared-title', 'respelled']],
  ['Tolland, Eva', ['mistyped-name']],
  ['Reed, Mary, 1900-1980', ['same-life']],
  ['Tolland, Tom', []],
])('a title shared with %s offers the names for %j', async (name, reasons) => {
  const [catalog] = await built((b) => [novel(b), work(b, name, 'Amber sun')]);
  expect(reasonsIn(catalog, { type: 'creator' })).toEqual(reasons);
});

test('a work is not offered beside one that it is linked to as an adaptation', async () => {
  const [catalog] = await built((b) =>
    work(b, '', 'Amber sun', { 'related-work': [novel(b), { roles: ['adaptation'] }] }),
  );
  expect(pairsIn(catalog, WORKS)).toEqual([]);
});

test('numbers in words are the same numbers, and other numbers are other works', async () => {
  const [catalog] = await built((b) =>
    ['two', 'II', 'ten'].map((number) =>
      work(b, DATED, `The long history of the lakes, part ${number}`),
    ),
  );
  expect(pairsIn(catalog)).toEqual([expect.not.stringContaining('ten')]);
});

test('volumes and levels are not offered for a variant title that they share', async () => {
  const [catalog] = await built((b) => {
    const [whole, shared] = [work(b, DATED, 'Sums'), { 'variant-title': 'Number workshop' }];
    for (const number of ['Grade K', 'Grade 5'])
      b.add('work', { whole, 'part-number': number, ...shared });
    for (const title of ['Pirates, book one', 'Pirates, book two'])
      work(b, DATED, title, { 'variant-title': 'Sky saga' });
  });
  expect(pairsIn(catalog, WORKS)).toEqual([]);
});

test('a part is offered beside itself under a division of the whole, unless a number tells them apart', async () => {
  const [catalog] = await built((b) => {
    const sagas = b.add('work', { title: 'Sagas' });
    const part = (whole, title) => b.add('work', { whole, title });
    const [short] = ['O.C.', 'Older Cycle'].map((title) => part(sagas, title));
    for (const whole of [sagas, short, part(sagas, 'Book 2')]) part(whole, 'Laments');
    for (const whole of [sagas, short]) part(whole, 'Part 1');
  });
  expect(reasonsIn(catalog)).toEqual(['same-title', 'level-lead', 'initials']);
});

test('what a publication says of its creator follows a change to the work', async () => {
  const [catalog, [, id, other]] = await built((b) => [
    novel(b),
    work(b, '', 'Amber sun', { credit: 'by Eve Tolland' }),
    b.person('Reed, Tom'),
  ]);
  const change = await catalog.say(id, { element: 'principal-creator', target: other });
  expect(pairsIn(catalog, WORKS)).toEqual([]);
  await expectReplayToAgree(catalog);
  await catalog.revert(change.id);
  expect(reasonsIn(catalog)).toContain('credited-lead');
  await expectReplayToAgree(catalog);
});

const offered = (catalog) => queue(catalog).duplicates.map(({ from, into }) => [from.id, into.id]);

test.each([0, 1, 2, 3])(
  'no pair leaves the queue when another is merged, taken in order %i',
  async (order) => {
    const [catalog] = await built((b) => {
      novel(b);
      work(b, 'Tolland, Eve', 'Amber sun', { 'variant-title': 'Soleil de miel' });
      work(b, 'Tolland, Eve', 'Soleil de miels');
      work(b, 'Tollund, Eve', 'Amber sun : a novel');
      work(b, DATED, 'Soleil de miels');
      work(b, DATED, 'Eve Tolland’s Amber sun');
      work(b, '', 'Amber sun', { credit: 'Eve Tolland' });
    });
    for (let turn = 1, before = offered(catalog); before.length > 0; turn++) {
      await catalog.merge(...before[(order * turn) % before.length]);
      const { entity } = catalog.reader();
      const now = (pair) => [...new Set(pair.map((id) => entity(id).id))].sort();
      const waiting = before.map(now).filter(({ length }) => length === 2);
      before = offered(catalog);
      expect(before.map(now)).toEqual(expect.arrayContaining(waiting));
    }
    expect([catalog.headings('person').length, catalog.headings('work').length]).toEqual([1, 1]);
    await expectReplayToAgree(catalog);
  },
);

test('no pair leaves the queue when more of its kind arrive', async () => {
  const namesakes = (from, count) => (b) => {
    for (let i = from; i < from + count; i++) b.person(`Tolland, Eve, ${1500 + i}-`);
  };
  const [catalog] = await built((b) => [b.person('Tolland, Eve'), namesakes(0, 3)(b)]);
  const before = pairsIn(catalog);
  await catalog.add(namesakes(3, 20));
  expect(before).toHaveLength(3);
  expect(pairsIn(catalog)).toEqual(expect.arrayContaining(before));
});
