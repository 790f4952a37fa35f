// Section 13 of the rules, requirement by requirement.
import fc from 'fast-check';
import { beforeAll, describe, expect, test } from 'vitest';
import { labels, walk } from '../../support/catalog.ts';
import { AMES, FILM, novels, SPRING, STUDY, WINTER } from '../../support/novels.ts';
import { rounds } from '../../support/rounds.ts';

let made, catalog;
beforeAll(async () => {
  made = await novels();
  catalog = made.catalog;
});

const keywords = (q, more) => catalog.find(q, { index: 'keywords', ...more });

function expectWorksAndWhatSurroundsThem(id, works) {
  expect(catalog.members(id, 'works')).toEqual(works);
  expect(catalog.members(id, 'related-to-works')).toEqual([FILM]);
  expect(catalog.members(id, 'about-works')).toEqual([STUDY]);
}

test('13.1: any variant of the name with any of the title, in any order, finds the work', () => {
  for (const q of ['ames long winter', 'times frost hard', 'Джо winter']) {
    expect(catalog.find(q)).toEqual([WINTER]);
  }
  expect(catalog.tree(made.winter, { sort: 'date' }).total).toBe(3);
  expect(catalog.arrays(made.winter)).toEqual({ related: 1, about: 1 });
});

test('13.2: a creator is found by any variant, either way round, or from left to right', () => {
  for (const q of ['Jay Frost', 'Frost, Jay', 'jo ames']) {
    expect(catalog.find(q, { type: ['person'] })).toEqual([AMES]);
  }
  expect(catalog.entries('frost j')[0]).toBe(`Frost, Jay see ${AMES}`);
  expectWorksAndWhatSurroundsThem(made.ames, [WINTER, SPRING]);
});

test('13.3: a subject or discipline is found by any variant term', () => {
  expect(catalog.find('severe snowstorms')).toEqual(['Blizzards']);
  expect(catalog.entries('snowstorms, s')[0]).toBe('Snowstorms, Severe see Blizzards');
  expectWorksAndWhatSurroundsThem(made.subject, [WINTER]);
  expect(catalog.find('snow storms')).toEqual(['551.555 [Meteorology--Storms--Snow]']);
  expect(catalog.entries('551.5', { type: ['discipline'] })[0]).toMatch(/^551\.555/);
  expectWorksAndWhatSurroundsThem(made.discipline, [WINTER]);
});

test('13.4: so is a genre or form', () => {
  expect(catalog.find('robinsonades')).toEqual(['Survival fiction']);
  expect(catalog.entries('robins')[0]).toBe('Robinsonades see Survival fiction');
  expectWorksAndWhatSurroundsThem(made.genre, [WINTER]);
});

test('13.5: one expression or manifestation is found, and the others are offered with it', () => {
  expect(catalog.search('hiver sans fin').results).toMatchObject([{ id: made.french }]);
  expect(catalog.find('hiver sans fin', { type: ['work'] })).toEqual([WINTER]);
  expect(catalog.arrays(made.french)).toEqual({ expressions: 2, related: 1, about: 1 });
  expect(
    catalog.search('0306406152', { index: 'keywords', type: ['manifestation'] }).results,
  ).toMatchObject([{ id: made.print }]);
});

test('13.6: within a creator’s works, those published under one pseudonym', () => {
  const within = { within: made.ames, field: 'responsibility' };
  expect(keywords('', within)).toEqual([WINTER, SPRING]);
  expect(keywords('jay frost', within)).toEqual([WINTER]);
  const tree = catalog.tree(made.winter, { sort: 'date', q: 'jay frost', field: 'responsibility' });
  expect(tree.nodes.filter(({ matched }) => matched).map(({ id }) => id)).toEqual([made.first]);
  expect(keywords('winter', { within: made.genre })).toEqual([WINTER]);
});

test('13, last paragraph: every heading switches to the reader’s language', () => {
  expect(catalog.find('ames winter', { lang: 'ru' })).toEqual(['Эймс, Джо. The long winter']);
  const { statements } = catalog.entity(made.winter, { lang: 'fr' });
  expect(statements.map(({ targetHeading }) => targetHeading)).toContain('Tempêtes de neige');
  expect(catalog.entries('blizzards', { lang: 'fr' })[0]).toBe('Blizzards see Tempêtes de neige');
  expect(catalog.entries('tempetes', { lang: 'fr' })[0]).toBe('Tempêtes de neige');
  expect(catalog.find('blizzards', { lang: 'fr' })).toEqual([
    'Ground blizzards',
    'Tempêtes de neige',
  ]);
});

describe('keyword search', () => {
  test.each([
    ['words from several levels', 'thaw paris', [WINTER]],
    ['words of a linked heading', 'blanc blizzards', [WINTER]],
    ['a phrase', '"waits for the thaw"', [WINTER]],
    ['no phrase out of order', '"thaw the"', []],
    ['no phrase across two statements', '"edition zed"', []],
    ['a prefix', 'pref*', [SPRING]],
    ['no prefix unasked', 'pref', []],
    ['an ISBN without hyphens', '0306406152', [WINTER]],
    ['the same ISBN in 13 digits', 'ISBN 978-0-306-40615-7', [WINTER]],
    ['an ISSN', '0317-8471', [WINTER]],
    ['an ISSN without its hyphen', '03178471', [WINTER]],
    ['two Chinese characters', '大学', [SPRING]],
    ['not the same two reversed', '学大', []],
  ])('%s', (_what, q, works) => {
    expect(keywords(q)).toEqual(works);
  });

  test('the matching descriptions come first in the work’s tree', () => {
    const tree = catalog.tree(made.winter, { q: 'winter paris' });
    expect(labels(tree)).toEqual(['French', 'English']);
    expect(walk(tree, 'French', '1960', 'Volume')).toMatchObject({ id: made.paris, matched: true });
    expect(walk(tree, 'English').matched).toBeUndefined();
  });

  test('any text is a valid query', () => {
    const pieces = fc.constantFrom(
      '"',
      '*',
      '(',
      ')',
      ':',
      '-',
      '^',
      'NEAR',
      'OR',
      'NOT',
      "'",
      '\0',
      '\ud800',
      ' ',
      '¦',
      '%',
      'ames',
      '東',
    );
    const texts = fc.oneof(
      fc.array(pieces).map((all) => all.join('')),
      fc.string({ unit: 'binary' }),
    );
    const property = fc.property(texts, (q) => {
      for (const index of ['headings', 'keywords']) {
        const { total, results } = catalog.search(q, { index });
        expect(results).toHaveLength(total);
      }
      expect(catalog.browse(q).entries.length).toBeLessThanOrEqual(20);
      expect(catalog.tree(made.winter, { q }).total).toBe(2);
    });
    fc.assert(property, { seed: 13, numRuns: rounds(100, 300) });
  });
});

describe('browsing', () => {
  test('it pages both ways through the same entries', () => {
    const all = catalog.browse('', { limit: 200 });
    expect([all.previous, all.next]).toEqual([null, null]);
    const start = catalog.browse('hard', { limit: 4 });
    const pages = [start];
    while (pages[0].previous)
      pages.unshift(catalog.browse('', { limit: 4, cursor: pages[0].previous }));
    while (pages.at(-1).next)
      pages.push(catalog.browse('', { limit: 4, cursor: pages.at(-1).next }));
    expect(pages.flatMap(({ entries }) => entries)).toEqual(all.entries);
    expect(start.entries[0].heading).toBe('Hard times');
  });

  test('a heading has its count and its see-also references', () => {
    expect(catalog.browse('ames').entries[0]).toMatchObject({
      heading: AMES,
      count: 2,
      seeAlso: [{ heading: 'Lake Poets Club' }],
    });
  });

  test('a heading typed without its punctuation or with its article is found', () => {
    expect(catalog.entries('ames jo 1900 1980 spring')[0]).toBe(SPRING);
    expect(catalog.entries(WINTER)[0]).toBe(WINTER);
    expect(catalog.entries('ames jo 1900 1980 the long')[0]).toBe(WINTER);
    expect(catalog.entries('The great cold')[0]).toMatch(/^The great cold see/);
  });
});
