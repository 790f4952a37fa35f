// Section 14 of the rules, paragraph by paragraph.
import { beforeAll, describe, expect, test } from 'vitest';
import { as } from '../../../server/sample/builder.ts';
import { labels, TestCatalog, walk } from '../../support/catalog.ts';
import { AMES, FILM, novels, SPRING, STUDY, WINTER } from '../../support/novels.ts';

let made, catalog;
beforeAll(async () => {
  made = await novels();
  catalog = made.catalog;
});

const AROUND = { related: 1, about: 1 };

test('¶1, ¶2: identifiers stand among their like, one line each and nothing from below', () => {
  expect(catalog.search('ames').results).toEqual([
    { id: made.ames, type: 'person', heading: AMES, count: 2 },
    { id: made.winter, type: 'work', heading: WINTER, count: 3 },
    { id: expect.any(String), type: 'work', heading: SPRING, count: 1 },
  ]);
  expect(catalog.entries('', { type: ['concept'] }).slice(0, 3)).toEqual([
    'Avalanches',
    'Blizzards',
    'Ground blizzards',
  ]);
});

test('¶3: keywords and controlled terms answer with works, and what matched leads the tree', () => {
  expect(catalog.find('mill', { index: 'keywords' })).toEqual([WINTER]);
  expect(catalog.find('', { carrier: 'online resource' })).toEqual([WINTER]);
  const english = walk(catalog.tree(made.winter, { q: 'mill' }), 'English').children;
  expect(english.nodes.map(({ id }) => id)).toEqual([made.revised, made.first]);
});

test('¶4: a work shows its expressions, related works and works about it apart', () => {
  expect(labels(catalog.tree(made.winter))).toEqual(['English', 'French']);
  expect(catalog.members(made.winter, 'related')).toEqual([`${FILM} [adaptation]`]);
  expect(catalog.members(made.winter, 'about')).toEqual([STUDY]);
});

test('¶5: an expression or a title-manifestation shows what is under it and beside it', () => {
  expect(labels(catalog.tree(made.first))).toEqual(['2010. The great cold', 'Hard winter']);
  expect(catalog.arrays(made.first)).toEqual({ expressions: 2, ...AROUND });
  expect(catalog.arrays(made.american)).toEqual({
    titles: 1,
    manifestations: 2,
    expressions: 2,
    ...AROUND,
  });
});

test('¶6: so does a serial title, and titles follow their links even against their dates', async () => {
  const serials = await TestCatalog.open();
  const [work, later] = await serials.add((b) => {
    const id = b.add('work', { title: 'Tides' });
    const [expression] = ['English', 'French'].map((language) =>
      b.add('expression', { work: id, language }),
    );
    const first = b.add('serial-title', { expression, title: 'Ebb', date: '1990' });
    b.copy({ embodies: first });
    b.add('work', { title: 'Index to Tides', 'related-work': as(id, 'supplement'), subject: id });
    return [
      id,
      b.add('serial-title', { expression, title: 'Flood', date: '[19--]', continues: first }),
    ];
  });
  expect(serials.arrays(later)).toEqual({
    titles: 1,
    manifestations: 1,
    expressions: 1,
    ...AROUND,
  });
  const [english] = walk(serials.tree(work), 'English').children.nodes;
  expect(labels(english.children)).toEqual(['[19--]. Flood', '1990. Ebb']);
});

test('¶7: so does a manifestation', () => {
  expect(catalog.arrays(made.print)).toEqual({
    manifestations: 1,
    titles: 1,
    expressions: 2,
    ...AROUND,
  });
  expect(catalog.array(made.print, 'manifestations').results).toMatchObject([{ id: made.online }]);
});

test('¶8: a creator shows works alone, in filing order, whatever the level of the link', () => {
  expect(catalog.members(made.ames, 'works')).toEqual([WINTER, SPRING]);
  expect(catalog.members(catalog.id('Blanc, Cy'), 'contributions')).toEqual([
    `${WINTER} [translator]`,
  ]);
});

test('¶9: a subject or genre shows its broader, narrower and related terms, and its works', () => {
  const around = (id) =>
    ['broader', 'narrower', 'see-also', 'works'].map((name) => catalog.members(id, name));
  expect(around(made.subject)).toEqual([
    ['Weather'],
    ['Ground blizzards'],
    ['Avalanches'],
    [WINTER],
  ]);
  expect(around(catalog.id('Avalanches'))).toEqual([[], [], ['Blizzards'], []]);
  expect(around(made.genre)).toEqual([['Fiction'], [], [], [WINTER]]);
});

test('¶10: a work leads down level by level, and one answer holds all the levels', () => {
  const path = ['English', '1950', 'Hard winter', 'Volume', 'A 1'];
  const types = path.map((_, i) => walk(catalog.tree(made.winter), ...path.slice(0, i + 1)).type);
  expect(types).toEqual(['group', 'expression', 'title-manifestation', 'manifestation', 'item']);
  expect(catalog.tree(catalog.id(SPRING))).toMatchObject({
    through: { type: 'expression' },
    nodes: [{ type: 'manifestation' }],
  });
});

test('¶11: creators file by surname or by forename', async () => {
  const people = await TestCatalog.open();
  await people.add((b) =>
    ['Ames, Zoe, 1900-1980', 'Zorn, Al, 1900-1950'].map((name) => b.person(name)),
  );
  expect(people.find('1900')[0]).toBe('Ames, Zoe, 1900-1980');
  expect(people.find('1900', { order: 'forename' })[0]).toBe('Zorn, Al, 1900-1950');
  expect(people.entries('', { order: 'forename' })).toEqual([
    'Al Zorn, 1900-1950',
    'Zoe Ames, 1900-1980',
  ]);
});

describe('¶12: limits by controlled terms', () => {
  const counts = (list) => Object.fromEntries(list.map(({ label, count }) => [label, count]));

  test('each term says how many works it would leave', () => {
    const { limits } = catalog.array(made.ames, 'works', { counts: true });
    expect(Object.values(limits).map(counts)).toEqual([
      { English: 2, French: 1 },
      { text: 1 },
      { volume: 2, 'online resource': 1 },
      { 'Survival fiction': 1 },
      { '1950s': 1, '1960s': 1, '1970s': 1, '2010s': 1 },
    ]);
  });

  test('several limits must hold of one copy', () => {
    const works = (limits) => catalog.members(made.ames, 'works', limits);
    expect(
      works({ language: 'French', carrier: 'volume', date: '1960-1969', genre: made.genre }),
    ).toEqual([WINTER]);
    expect(works({ language: 'French', carrier: 'online resource' })).toEqual([]);
  });

  test('a work’s tree keeps only the way to the copies that are left', () => {
    const tree = catalog.tree(made.winter, { carrier: 'online resource', counts: true });
    expect(labels(tree)).toEqual(['English']);
    expect(labels(walk(tree, 'English', '1950').children)).toEqual(['2010. The great cold']);
    expect(counts(tree.limits.carrier)).toEqual({ volume: 2, 'online resource': 1 });
  });
});

describe('¶13: sorts of expressions', () => {
  test.each([
    ['date', ['1950', '1960', '1970'], []],
    ['version', ['1960', '1970', '1950'], ['Author’s text', 'Edition 2', 'Edition 10']],
    ['contributor', ['1960', '1950', '1970'], ['Blanc, Cy', 'Moss, Al', 'Zorn, Bo']],
    ['publisher', ['1960', '1970', '1950'], ['Arc', 'Mill', 'Zed']],
    ['series', ['1950', '1960', '1970'], ['Beacon books', 'Étoiles']],
    ['edition', ['1970', '1950', '1960'], ['Abridged 2nd ed.', 'Tenth edition']],
  ])('by %s', (sort, years, keys) => {
    const tree = catalog.tree(made.winter, { sort });
    expect(labels(tree).map((label) => label.slice(0, 4))).toEqual(years);
    expect(tree.nodes.flatMap(({ under }) => under ?? [])).toEqual(keys);
  });

  test('by language, the original first; non-fiction has its latest edition first', async () => {
    const facts = await TestCatalog.open();
    const work = await facts.add((b) => {
      const id = b.add('work', { title: 'Tables', language: 'Swedish', form: 'non-fiction' });
      for (const [language, date] of [
        ['Danish', '1960'],
        ['Swedish', '1950'],
        ['Swedish', '1970'],
      ]) {
        b.add('expression', { work: id, language, date });
      }
      return id;
    });
    expect(
      facts.tree(work).nodes.map(({ label, children }) => [label, ...labels(children)]),
    ).toEqual([
      ['Swedish', '1970', '1950'],
      ['Danish', '1960'],
    ]);
  });
});

test('a damaged version is flagged (2.1.1)', () => {
  expect(walk(catalog.tree(made.winter), 'English', '1970').warnings).toEqual(['abridged edition']);
  expect(catalog.entity(made.revised).warnings).toEqual(['abridged edition']);
});

test.each([
  ['work', 'related-work', 'related', 'sequel', 'sequel to', 'sequel'],
  ['work', 'related-work', 'related', 'preceding--continues', 'continues', 'continued by'],
  ['work', 'related-work', 'related', 'my own term', 'my own term', 'my own term'],
  [
    'manifestation',
    'related-manifestation',
    'related-manifestations',
    'facsimile',
    'facsimile of',
    'facsimile',
  ],
  ['item', 'related-item', 'related-items', 'bound with', 'bound with', 'bound with'],
  ['item', 'related-item', 'related-items', 'reproduction', 'reproduction of', 'reproduced as'],
])(
  'a link from %s by %s in %s as “%s” reads from both ends',
  async (type, element, name, role, forward, inverse) => {
    const linked = await TestCatalog.open();
    const [from, to] = await linked.add((b) => {
      const target = b.add(type, {});
      return [b.add(type, { [element]: as(target, role) }), target];
    });
    expect(linked.array(from, name).results).toMatchObject([{ id: to, roles: [forward] }]);
    expect(linked.array(to, name).results).toMatchObject([{ id: from, roles: [inverse] }]);
  },
);

test('a work with 1,000 editions answers a page at a time, and every edition is reached', async () => {
  const large = await TestCatalog.open();
  const work = await large.add((b) => {
    const id = b.add('work', { title: 'Psalms' });
    for (let i = 0; i < 1000; i++) {
      b.copy({
        embodies: b.add('expression', { work: id, language: 'Latin' }),
        date: `${1000 + i}`,
      });
    }
    return id;
  });
  const { children } = walk(large.tree(work), 'Latin');
  expect([children.total, children.nodes.length]).toEqual([1000, 10]);
  const seen = labels(children);
  for (let cursor = children.next; cursor;) {
    const page = large.tree(work, { group: 'Latin', cursor, limit: 200 });
    seen.push(...labels(page));
    cursor = page.next;
  }
  expect(seen).toEqual(Array.from({ length: 1000 }, (_, i) => `${1000 + i}`));
  expect(large.array(children.nodes[0].id, 'expressions', { limit: 50 })).toMatchObject({
    total: 999,
    next: '50',
  });
});
