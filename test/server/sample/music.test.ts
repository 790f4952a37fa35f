// Yee's Examples 5, 7 and 8, display by display.
import { beforeAll, describe, expect, test } from 'vitest';
import { each } from '../../../server/sample/builder.ts';
import { labels, TestCatalog, walk } from '../../support/catalog.ts';

let catalog;
beforeAll(async () => void (catalog = await TestCatalog.sample()));

describe('Example 5', () => {
  const BEETHOVEN = 'Beethoven, Ludwig van, 1770-1827';
  const FIFTH = `${BEETHOVEN}. Symphonies, no. 5, op. 67, C minor`;

  test('a symphony opens to scores and performances, and a performance to its issue', () => {
    expect(catalog.find('beethoven symphonies')).toEqual([
      `${BEETHOVEN}. Symphonies, no. 3, op. 55, E♭ major`,
      FIFTH,
      `${BEETHOVEN}. Symphonies, no. 6, op. 68, F major`,
    ]);
    const tree = catalog.tree(catalog.id(FIFTH));
    expect(labels(tree)).toEqual(['Performances', 'Scores']);
    expect(
      labels(walk(tree, 'Performances').children).map((label) => label.split('. ')[0]),
    ).toEqual(
      each('November, 1948 | February 7, 1953 | March 28, 1958 | September 19, 1989 | p1990'),
    );
    const performance = walk(tree, 'Performances', 'September');
    expect(performance.detail).toContain('Neumann, Vaclav, 1920-1995, conductor');
    const [issue] = catalog.array(performance.id, 'derived').results;
    expect(catalog.entity(issue.id).isbd[1][0]).toContain(
      'Prague : Supraphon, p1990. -- (Tribute to Vaclav Neumann)',
    );
    expect(catalog.tree(issue.id).nodes.map(({ detail }) => detail)).toEqual([
      '1990. -- 1 CD (audio) : digital, stereo ; 4 3/4 in.',
      '2001. -- 1 online resource',
    ]);
  });

  test.each(
    each(`Bithufin | Beethoven, L. van (Ludwig) | Van Beethoven, Ludwig | Beethoven, Louis van |
      Beethoven, Ludvig van | Bethovenas, L. | Betkhoven, Liudvig van | Bethoyn, Ludvig van |
      Beethoven, Ludwik van | Betkhoven, L. van (Liudvig) | Betoven, Rutovihhi van`),
  )('“%s” finds it with every variant title', (name) => {
    for (const title of each('Symphony no. 5. | Fifth symphony. | 5th symphony.')) {
      expect(catalog.find(`${name} ${title}`)).toEqual([FIFTH]);
    }
    expect(catalog.entries(`${name}, 1770`)[0]).toBe(`${name}, 1770-1827 see ${BEETHOVEN}`);
  });
});

const STANDARDS = 'Monk, Thelonious. Standards';

test('Example 7: an album opens to its title-manifestations, and contains ten songs', () => {
  expect(catalog.members(catalog.id('Monk, Thelonious'), 'works')).toEqual(
    each(
      'At the Five Spot | Criss cross | Intermediate piano solos | Standards | Thelonious Monk, the Nonet live',
    ).map((title) => `Monk, Thelonious. ${title} [compiling performer]`),
  );
  const songs = catalog.members(catalog.id(STANDARDS), 'contents');
  expect([songs.length, songs.at(-1)]).toEqual([10, 'Tea for two (1925)']);
  const tree = catalog.tree(catalog.id(STANDARDS));
  expect(tree.nodes.map(({ type, detail }) => [type, detail])).toEqual([
    [
      'title-manifestation',
      'Standards / Thelonious Monk. -- New York : Columbia, p1989. -- (Columbia jazz masterpieces)',
    ],
    ['title-manifestation', 'Standards / Thelonius Monk. -- 1998'],
  ]);
  expect(labels(walk(tree, 'p1989').children).sort()).toEqual(
    each('p1989. Audio disc | p1989. Audiocassette | p1989. CD (audio)'),
  );
  expect(catalog.find('CK 45148', { index: 'keywords' })).toEqual([
    STANDARDS,
    'Tea for two (1925)',
  ]);
});

test('Example 8: a song opens to its performances, and a performance to the albums it is on', () => {
  const nearby = catalog.browse('take', { type: ['work'] }).entries.filter(({ see }) => !see);
  expect(nearby.slice(0, 9).map(({ heading }) => heading)).toEqual(
    each(`Take 5 (1960) | Take the A Train (1941) | Taking a chance on love (1940) | Tangerine (1942) |
      A taste of honey (1960) | Tea for two (1925) | Teach me tonight (1953) | Temptation (1933) |
      Tenderly (1946)`),
  );
  const song = catalog.id('Tea for two (1925)');
  const performances = catalog.tree(song, { group: 'Performances' });
  expect(labels(performances)).toEqual(
    each(`1925. Ben Bernie and His Orchestra | 1925. Benson Orchestra of Chicago |
      1925. Harris, Marion | 1930. Ipana Troubadours | 1937. Teddy Wilson and His Orchestra |
      1939. Tatum, Art | 1939-40. Reinhardt, Django | 1958. Tommy Dorsey and His Orchestra |
      1963-02-26. Monk, Thelonious. Take 1 | 1963-02-26. Monk, Thelonious. Take 2 |
      1967. Garner, Erroll`),
  );
  expect(walk(performances, '1939-40').detail).toContain('Reinhardt, Django');
  const { nodes } = walk(performances, '1963-02-26. Monk, Thelonious. Take 1').children;
  expect(nodes.map(({ on }) => [on.designation, on.heading])).toEqual([
    ...Array(3).fill(['5th piece', STANDARDS]),
    [undefined, 'Monk, Thelonious. Criss cross'],
  ]);
});
