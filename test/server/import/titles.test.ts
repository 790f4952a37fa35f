import { describe, expect, test } from 'vitest';
import { book, imported } from '../../support/imported.ts';
import { fixed, ofType, record } from '../../support/marc.ts';

const AMES = 'Ames, Jo, 1900-1980';
const titled = (...titles) => titles.map((title, i) => book(i, `245 10 $a ${title}`));
const titlesIn = (catalog) =>
  catalog.headings('work').map((heading) => heading.replace('Ames, Jo, 1900-1980. ', ''));
const worksOf = async (...records) => titlesIn(await imported(...records));

describe('volumes of several works', () => {
  test('are named on all their titles, however those are joined', async () => {
    const volumes = ['; $b Hills', '; $b [and], Hills', '; $b &, Hills', '; and Hills'];
    const records = titled('Lakes', ...volumes.map((rest) => `Lakes ${rest}`));
    expect(await worksOf(...records)).toEqual(['Hills', 'Lakes', 'Lakes ; Hills']);
  });

  test('show under each work, and stand apart from the works in their author’s list', async () => {
    const catalog = await imported(...titled('Lakes', 'Lakes ; $b Hills', 'Hills ; $b Lakes'));
    const author = catalog.id('Ames, Jo, 1900-1980');
    expect(catalog.members(author, 'works')).toEqual([`${AMES}. Hills`, `${AMES}. Lakes [author]`]);
    expect(catalog.members(author, 'volumes')).toHaveLength(1);
    expect(catalog.group('1').works).toContain(catalog.group('0').works[0]);
    expect(catalog.group('2').works).toContain(catalog.id(`${AMES}. Hills`));
  });

  test('a semicolon before a subtitle makes no compilation', async () => {
    const records = titled('Lakes', 'Lakes; $b stories', 'Lakes ; $b Short stories');
    expect(await worksOf(...records)).toEqual(['Lakes']);
  });

  test.each([
    ['Novels. $k Selections', 'Lakes', ['Lakes', 'Lakes (Collection)']],
    ['Lakes', 'Lakes ; $b Hills', ['Hills', 'Lakes', 'Lakes ; Hills']],
  ])(
    'the uniform title %s does not put one under its first work',
    async (uniform, title, works) => {
      const volume = book('v', `240 10 $a ${uniform}`, `245 10 $a ${title}`);
      expect(await worksOf(volume, ...titled('Lakes'))).toEqual(works);
    },
  );

  test('a title that names a collection needs no uniform title to match', async () => {
    const volume = book('v', '240 10 $a Works. $k Selections', '245 10 $a Lake stories');
    expect(await worksOf(volume, ...titled('Lake stories'))).toEqual(['Lake stories']);
  });

  test('“and other stories” is part of the title', async () => {
    const records = titled('Lakes', 'Lakes : $b and other stories', 'Lakes and other stories');
    expect(await worksOf(...records)).toEqual(['Lakes', 'Lakes and other stories']);
  });
});

describe('weak titles and subtitles', () => {
  test('books titled with their author’s name stay apart', async () => {
    const issued = (year) => book(year, '245 10 $a Jo Ames', `260 ## $c ${year}`);
    expect(await worksOf(issued(1950), issued(1970))).toHaveLength(2);
  });

  test('a subtitle counts though it has a form word, and qualifies the heading', async () => {
    const catalog = await imported(
      ...titled('Holt : $b the war stories', 'Holt : $b a tale of Rome'),
    );
    expect(titlesIn(catalog)).toEqual([
      'Holt',
      expect.stringMatching(/^Holt \((the war stories|a tale of Rome)\)$/),
    ]);
  });

  test('subtitles about form or edition split nothing', async () => {
    const subtitles = ['a novel', 'a Sam Holt mystery', 'anniversary edition', 'a life afloat'];
    const records = titled(...subtitles.map((subtitle) => `Lakes : $b ${subtitle}`));
    expect(await worksOf(...records)).toEqual(['Lakes']);
  });
});

describe('films', () => {
  const film = (number, ...lines) => record([`001 ${number}`, ...lines].join('\n'), ofType('gm'));

  test.each(['500 ## $a Silent.', '130 0# $a Lakes'])('are qualified, given %s', async (line) => {
    const catalog = await imported(film('f', line, '245 00 $a Lakes'));
    expect(catalog.headings('work')).toEqual(['Lakes (Motion picture)']);
    expect(catalog.entity(catalog.group('f').works[0]).statements).toContainEqual(
      expect.objectContaining({ element: 'qualifier', provisional: true }),
    );
  });

  test('match on their director, wherever the name stands', async () => {
    const [star, title] = ['700 1# $a Star, Al', '245 00 $a Lakes'];
    const catalog = await imported(
      film('1', title, star, '700 1# $a Roy, Eve, $e director.'),
      film('2', `${title} / $c directed by Eve Roy`, '700 1# $a Day, Bo', '700 1# $a Roy, Eve'),
      film('3', title, star, '700 1# $a Orr, Ian $4 drt'),
    );
    expect(catalog.workOf('2')).toBe(catalog.workOf('1'));
    expect(catalog.workOf('3')).not.toBe(catalog.workOf('1'));
  });
});

describe('added titles', () => {
  test('“Adaptations” links to the work adapted', async () => {
    const entry = '700 1# $a Ames, Jo, $d 1900-1980. $t Lakes. $k Adaptations.';
    const catalog = await imported(record(`245 00 $a Ponds\n${entry}`));
    expect(titlesIn(catalog)).toEqual(['Lakes', 'Ponds']);
    expect(catalog.members(catalog.id('Ames, Jo, 1900-1980. Lakes'), 'related')).toEqual([
      'Ponds [adaptation]',
    ]);
  });

  test('a generic music title goes under the composer, or else is only a variant', async () => {
    const entry = '730 0# $a Concertos, oboe, D major';
    const catalog = await imported(
      { ...book('1', '245 10 $a Airs', `${entry} ; arr.`), leader: ofType('cm') },
      record(`001 2\n245 00 $a Baroque\n${entry}`),
    );
    expect(catalog.headings('work')).toEqual([
      'Ames, Jo, 1900-1980. Airs',
      'Ames, Jo, 1900-1980. Concertos, oboe, D major',
      'Baroque',
    ]);
    expect(catalog.said(catalog.group('2').manifestation, 'variant-title')).toEqual([
      'Concertos, oboe, D major',
    ]);
  });

  test('another language’s article is skipped, unless it could be a word or a name', async () => {
    const titles = ['Der Abend', 'Le bal', 'Les cloches', 'Die young', 'Los Alamos'];
    const entries = titles.map((title) => `730 0# $a ${title}`);
    const catalog = await imported(
      record([fixed(1950, 'eng'), '245 00 $a Zoo', ...entries].join('\n')),
    );
    expect(catalog.headings('work')).toEqual([...titles, 'Zoo']);
  });
});
