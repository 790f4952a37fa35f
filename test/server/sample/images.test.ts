// Yee's Examples 3, 4 and 9, display by display.
import { beforeAll, describe, expect, test } from 'vitest';
import { each } from '../../../server/sample/builder.ts';
import { labels, TestCatalog, walk } from '../../support/catalog.ts';

let catalog;
beforeAll(async () => void (catalog = await TestCatalog.sample()));

describe('Example 3', () => {
  const TESS = 'Tess of the storm country';
  const FILM = `${TESS} (Film : 1932)`;

  test('the film stands among works of one title, and is related to two of them', () => {
    const sources = [`Hughes, Rupert, 1872-1956. ${TESS}`, `White, Grace Miller. ${TESS}`];
    expect(catalog.find(TESS)).toEqual([
      sources[0],
      `${TESS} (Film : 1914)`,
      `${TESS} (Film : 1922)`,
      FILM,
      sources[1],
    ]);
    expect(catalog.members(catalog.id(FILM), 'related')).toEqual(
      sources.map((source) => `${source} [moving image adaptation of]`),
    );
    expect(catalog.members(catalog.id(sources[1]), 'related')).toEqual([
      `${FILM} [moving image adaptation]`,
    ]);
    expect(catalog.said(catalog.id(FILM), 'creator')).toHaveLength(18);
    expect(catalog.members(catalog.id('Santell, Alfred, 1895-1981'), 'works')).toEqual([
      `${FILM} [producer, director]`,
    ]);
  });

  test('its short version is flagged, and its long version has six copies', () => {
    const tree = catalog.tree(catalog.id(FILM));
    expect(walk(tree, 'English', 'Short version').warnings).toEqual(['short version']);
    const long = walk(tree, 'English', 'c1932. Long version');
    expect(long.warnings).toBeUndefined();
    expect(catalog.entity(long.id).isbd[1][0]).toContain(
      'Long version. -- [United States] : Fox Film Corporation, c1932. -- 79 min., 28 sec.',
    );
    const copies = Object.fromEntries(
      long.children.nodes.map((one) => [labels(one.children)[0], one]),
    );
    expect(Object.keys(copies).sort()).toEqual(
      each('M117768 | M3922 | M61726 | M61764 | VA22148 | XFE2214-2221'),
    );
    expect(copies.M3922.detail).toBe(
      '8 reels : analog, 24 fps, mono ; 35 mm. reference print positive nitrate',
    );
    expect(catalog.members(copies.M61726.id, 'related-manifestations')).toEqual([
      '1 DVCAM videocassette [reproduced as]',
      '1 VHS videocassette [reproduced as]',
      '8 reels [reproduction of]',
      '8 reels [reproduction of]',
    ]);
  });
});

describe('Example 4', () => {
  const GIRL = 'Vermeer, Johannes, 1632-1675. Girl with a pearl earring';

  test('a painting depicts its subjects, and is held in reproductions', () => {
    expect(catalog.members(catalog.id('Pearls'), 'works')).toEqual([`${GIRL} [depicted]`]);
    expect(catalog.said(catalog.id(GIRL), 'subject')[0]).toBe(
      'Young women--Netherlands--17th century',
    );
    const tree = catalog.tree(catalog.id(GIRL));
    expect(tree.through.detail).toBe('Art reproduction');
    expect(labels(tree)).toEqual(['2005? Sheet', '2007. Slide']);
  });

  test.each(
    each(`Van der Meer, Jan | Van der Meer van Delft, Jan | Vermeer, Jan | Vermeer van Delft, Jan |
      Vermeer van Delft, Jan Reyniersz | Vermeer van Delft, Johannes | Meer, Jan van der |
      Der Meer, Jan van | Vermeer de Delft, Jan | Vermer Delftskii, Iokhannes |
      Vermer, Johannes van Delft, Jan`),
  )('“%s” finds it with every variant title', (name) => {
    for (const title of each(`Dutch Mona Lisa | Girl with the pearl earring | Girl in a turban |
      Head of a girl | Meisje met de parel | Mona Lisa of the North`)) {
      expect(catalog.find(`${name}, 1632-1675 ${title}`)).toEqual([GIRL]);
    }
    expect(catalog.entries(`${name} 1632`)[0]).toBe(
      `${name}, 1632-1675 see Vermeer, Johannes, 1632-1675`,
    );
  });
});

test('Example 9: a series opens to its episodes, and an episode to its broadcasts', () => {
  const series = catalog
    .find('i love', { type: ['work'] })
    .filter((one) => /^I love \w+$/.test(one));
  expect(series).toEqual(each('I love Huckabees | I love liberty | I love Lucy | I love Melvin'));
  expect(catalog.members(catalog.id('I love Lucy'), 'parts')).toEqual(
    each(`Fur coat | Girls want to go to a nightclub | Inferiority complex |
      Lucy is jealous of girl singer | Million-dollar idea | Publicity agent`).map(
      (one) => `I love Lucy. ${one}`,
    ),
  );
  const episode = catalog.id('I love Lucy. Lucy is jealous of girl singer');
  expect(catalog.said(episode, 'subject')).toContain(
    'Nightclubs--New York (State)--New York--Drama',
  );
  const broadcasts = walk(catalog.tree(episode), 'English').children;
  expect(labels(broadcasts)).toEqual([
    '1951-12-17. [Lucy is jealous of girl singer]',
    '1953-04-05. [Lucy is jealous of girl singer]',
  ]);
  expect(catalog.entity(broadcasts.nodes[1].id).isbd[1][0]).toBe(
    '[Lucy is jealous of girl singer / presented by Philip Morris]. -- 1953-04-05',
  );
});

test('Example 3: the nitrate print stands before its reproductions, and those by their dates', () => {
  const film = catalog.tree(catalog.id('Tess of the storm country (Film : 1932)'));
  const details = walk(film, 'English', 'c1932').children.nodes.map(({ detail }) => detail);
  expect(details.map((text) => /nitrate|safety base|DVCAM|VHS/.exec(text)[0])).toEqual(
    each('nitrate | safety base | safety base | safety base | DVCAM | VHS'),
  );
});
