import { beforeAll, expect, test } from 'vitest';
import { arraysOf } from '../../../projections/queries/arrays.ts';
import { as } from '../../../server/sample/builder.ts';
import { TestCatalog } from '../../support/catalog.ts';

let catalog, ids;

beforeAll(async () => {
  catalog = await TestCatalog.open();
  ids = await catalog.add((build) => {
    const author = build.person('Ames, Jo');
    const workBy = (title, more) =>
      build.add('work', { 'principal-creator': author, title, language: 'English', ...more });
    const [work, collection] = [workBy('Lakes', { date: '1899' }), workBy('Complete tales')];
    const text = (of, more) =>
      build.add('expression', { work: of, language: 'English', content: 'text', ...more });
    const [plain, collected] = [text(work), text(collection)];
    const french = text(work, {
      language: 'French',
      contributor: as(build.person('Brun, Luc'), 'translator'),
    });
    const read = text(work, { content: 'spoken word', modification: 'abridged edition' });
    const issue = (embodies, date, more) =>
      build.add('manifestation', {
        embodies,
        date,
        title: 'Lakes',
        publisher: `P${date}`,
        carrier: 'volume',
        ...more,
      });
    const shelve = (manifestation, mark, more) =>
      build.add('item', { manifestation, location: 'Annex', 'call-number': mark, ...more });

    const omnibus = issue([collected, plain], '1900', { title: 'Complete tales' });
    const copy = shelve(issue(plain, '1950'), 'PR10 .A5', { restrictions: 'Reading room only' });
    const unheld = issue(plain, '2001');
    shelve(issue(french, '1955', { title: 'Lacs' }), 'PR9 .Z9');
    issue(read, '1990', { carrier: 'CD', url: 'https://example.org/lakes' });
    shelve(omnibus, 'PR100 .B1');
    shelve(omnibus, 'PR11', { location: 'Vault' });

    const after = (title, role) => build.add('work', { title, 'related-work': as(work, role) });
    const film = after('Lakes on screen', 'adaptation');
    text(film, { content: 'two-dimensional moving image' });
    for (const [title, role] of [
      ['Little lakes', 'adaptation for children'],
      ['More lakes', 'sequel'],
      ['Lake index', 'index'],
      ['On Lakes', 'about'],
    ])
      after(title, role);
    for (const title of 'ABCDEFGH') workBy(title);
    return { author, work, copy, unheld, film };
  });
});

const dates = (more) =>
  catalog
    .editions(ids.work, more)
    .editions.map(({ date }) => date)
    .join(' ');

test('editions with a copy come first, those in the work’s language and of it alone ahead', () => {
  expect(dates()).toBe('1990 1950 1900 1955 2001');
  expect(dates({ order: 'newest' })).toBe('2001 1990 1955 1950 1900');
  expect(dates({ order: 'oldest' })).toBe('1900 1950 1955 1990 2001');
  expect(dates({ q: 'lacs' })).toMatch(/^1955/);
});

test('“with a copy” limits the list, its counts and the tree', () => {
  const { total, held, limits } = catalog.editions(ids.work, { held: true, counts: true });
  expect([total, held, limits.date.at(-1).term]).toEqual([4, 4, '1990-1999']);
  const leaves = (nodes) =>
    nodes.flatMap((one) => (one.type === 'manifestation' ? one.id : leaves(one.children.nodes)));
  expect(leaves(catalog.tree(ids.work).nodes)).toContain(ids.unheld);
  expect(leaves(catalog.tree(ids.work, { held: true }).nodes)).not.toContain(ids.unheld);
});

test('a row says what it is, where a copy stands, and who may have it', () => {
  expect(catalog.editions(ids.work).editions).toMatchObject([
    {
      format: 'Audiobook, CD',
      warnings: ['abridged edition'],
      copies: [{ url: 'https://example.org/lakes' }],
    },
    {
      format: 'Print',
      publisher: 'P1950',
      restrictions: ['Reading room only'],
      copies: [{ label: 'Annex, PR10 .A5' }],
    },
    { title: 'Complete tales', totalCopies: 2 },
    { languages: ['French'], version: 'Translated by Luc Brun' },
    { copies: [] },
  ]);
});

const labels = (more) => catalog.tree(ids.work, more).nodes.map(({ label }) => label);

test('an expression is labelled by what sets it apart, and never by a collection that has it', () => {
  expect(labels({ sort: 'date' })).toEqual([
    '1900-2001. Lakes',
    '1955. Translated by Luc Brun. Lacs',
    '1990. Lakes',
  ]);
});

test('latest first goes by the latest edition, and expressions sort by their type', () => {
  expect(labels({ sort: 'date', descending: true }).map((one) => one.slice(0, 4))).toEqual([
    '1900',
    '1990',
    '1955',
  ]);
  expect(catalog.tree(ids.work, { sort: 'type' }).nodes.map(({ under }) => under)).toEqual([
    'Readings',
    'Text',
    'Translations',
  ]);
});

test('films, adaptations, sequels and studies are told apart', () => {
  const arrays = arraysOf(catalog.reader(), ids.work).flatMap((one) => one.kinds ?? one);
  const members = arrays.map(({ name }) => [
    name,
    ...catalog.array(ids.work, name).results.map(({ heading }) => heading),
  ]);
  expect(members).toEqual([
    ['related-films', 'Lakes on screen'],
    ['related-adaptations', 'Little lakes'],
    ['related-sequels', 'More lakes'],
    ['related-others', 'Lake index'],
    ['about', 'On Lakes'],
  ]);
  expect(catalog.array(ids.work, 'related').total).toBe(4);
});

test('a work with no copy offers related works that have one', () => {
  expect(catalog.overview(ids.film).instead.map(({ id }) => id)).toEqual([ids.work]);
  expect(catalog.overview(ids.work).instead).toBeUndefined();
});

test('the timeline counts editions by decade and language, each once', () => {
  for (const id of [ids.work, ids.author]) {
    const { timeline, editions } = catalog.overview(id);
    expect(editions).toBe(5);
    expect(timeline.map(({ from, count }) => [from, count])).toEqual([
      [1900, 1],
      [1950, 2],
      [1990, 1],
      [2000, 1],
    ]);
    expect(timeline[1].languages.map(({ term }) => term)).toEqual(['English', 'French']);
  }
});

test('a creator’s main works are those with the most editions', () => {
  expect(catalog.overview(ids.author).mainWorks).toMatchObject([{ id: ids.work, firstDate: 1899 }]);
});

test('a copy stands among its neighbours in the same place, in shelf order', () => {
  expect(catalog.overview(ids.copy).shelf.map(({ mark }) => mark)).toEqual([
    'PR9 .Z9',
    'PR10 .A5',
    'PR100 .B1',
  ]);
});
