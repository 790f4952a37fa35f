// What readers really type, as against what the catalog holds.
import { beforeAll, expect, test } from 'vitest';
import { TestCatalog } from '../../support/catalog.ts';

const TOLKIEN = 'Tolkien, J. R. R., 1892-1973';
let catalog;

beforeAll(async () => {
  catalog = await TestCatalog.sample();
  await catalog.add((b) => {
    for (const title of ['Blues & roots', 'ABC murders', 'The 1,000,000 bank note'])
      b.add('work', { title });
    const genre = ['LCSH', 'FAST'].map((scheme) =>
      b.add('genre-form', { name: 'Fantasy', scheme }),
    );
    const creator = b.person(TOLKIEN);
    b.add('work', { 'principal-creator': creator, title: 'Hobbit', genre });
    b.add('work', { title: 'A filmed hobbit', creator });
  });
});

test.each([
  ['the fur coat', 'I love Lucy. Fur coat'],
  ['blues and roots', 'Blues & roots'],
  ['a.b.c. murders', 'ABC murders'],
  ['tolkien jrr', TOLKIEN],
  ['1000000 bank note', 'The 1,000,000 bank note'],
  [
    'symphonies E flat major',
    'Beethoven, Ludwig van, 1770-1827. Symphonies, no. 3, op. 55, E♭ major',
  ],
])('“%s” finds “%s”', (q, heading) => {
  expect(catalog.find(q)[0]).toBe(heading);
});

test('an article in quotation marks must be there', () => {
  expect(catalog.find('"the" fur coat')).toEqual([]);
});

test('browse finds a class number among all the headings', () => {
  expect(catalog.entries('PR3694')[0]).toMatch(/^PR3694\.E8/);
});

test('browsing for a title under a former name starts at the reference', async () => {
  const id = catalog.id('Zebrowski, John A.');
  await catalog.rename(id, { name: 'Abbot, John' });
  expect(catalog.entries('Zebrowski, John A. New research')[0]).toBe(
    'Zebrowski, John A. see Abbot, John',
  );
});

test.each([{ language: 'french' }, { language: 'fre' }, { date: '1899-1890', carrier: 'VOLUME' }])(
  'the limit %j is understood',
  (limits) => {
    expect(catalog.find('', limits)).toEqual([expect.stringContaining('Humphrey Clinker')]);
  },
);

test('one genre in two schemes is told apart among the limits', () => {
  const { genre } = catalog.search('hobbit', { counts: true }).limits;
  expect(genre.map(({ label }) => label).sort()).toEqual(['Fantasy · FAST', 'Fantasy · LCSH']);
});

test('a creator’s own works come before those in which they had a hand', () => {
  expect(catalog.members(catalog.id(TOLKIEN), 'works')).toEqual([
    `${TOLKIEN}. Hobbit`,
    'A filmed hobbit',
  ]);
});

test('an expression that stands in no language group says its language', () => {
  const { nodes } = catalog.tree(catalog.search('clinker').results[0].id, { sort: 'publisher' });
  expect(nodes[0]).toMatchObject({ under: 'Century', detail: 'English. Century' });
});
