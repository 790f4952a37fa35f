import { beforeAll, describe, expect, test } from 'vitest';
import { suggestionsFor } from '../../../projections/queries/best/suggestions.ts';
import { TestCatalog } from '../../support/catalog.ts';
import { authority, book, imported } from '../../support/imported.ts';
import { ofType, record } from '../../support/marc.ts';

const ROAD = 'Ames, Jo, 1900-1980. The long salt road';
const fixed = (year, language = 'eng') => `008 000101s${year}    xx            000 0 ${language} d`;
const by = (name, number, ...lines) =>
  record([`001 ${number}`, `100 1# $a ${name}.`, ...lines].join('\n'));
const edition = (year, ...lines) =>
  book(
    year,
    fixed(year),
    '245 14 $a The long salt road.',
    `260 ## $b Press ${year}, $c ${year}.`,
    '300 ## $a 90 p.',
    ...lines,
  );

let catalog;

beforeAll(async () => {
  catalog = await imported(
    edition(1950, '010 ## $a sf 50-1234', '852 ## $b Annex $h PR1 .A5 $p 3100-0777'),
    edition(1960, '020 ## $a 0141439513', '035 ## $a (OCoLC)ocm00456789'),
    ...[1970, 1980, 1990].map((year) => edition(year)),
    book(
      'es',
      fixed(1975, 'spa'),
      '240 14 $a The long salt road. $l Spanish',
      '245 13 $a El camino de la sal.',
    ),
    record(
      [
        '001 cd',
        fixed(1999),
        '100 1# $a Ames, Jo, $d 1900-1980.',
        '245 14 $a The long salt road.',
      ].join('\n'),
      ofType('im'),
    ),
    by(
      'Bell, Al',
      'retold',
      '245 10 $a Salt road.',
      '700 1# $i Adaptation of (work): $a Ames, Jo, $d 1900-1980. $t Long salt road.',
    ),
    by(
      'Cole, Di',
      'life',
      '245 10 $a Jo Ames : $b a quiet life.',
      '600 10 $a Ames, Jo, $d 1900-1980.',
    ),
    by('Dunn, Ed', 'learn', '245 10 $a Learn Spanish.'),
    by('Dunn, Ed', 'ponies', '245 10 $a Fell ponies from Kendal.', '260 ## $b Wombat Books'),
    by('Eze, Obi', '1984', '245 10 $a 1984.'),
  );
});

describe('the best matches', () => {
  test('an original comes before a retelling whose title fits better', () => {
    expect(catalog.best('salt road')).toEqual([ROAD, 'Bell, Al. Salt road']);
  });

  test('a person comes before a book about them, and before their works', () => {
    expect(catalog.best('jo ames').slice(0, 2)).toEqual([
      'Ames, Jo, 1900-1980',
      'Cole, Di. Jo Ames',
    ]);
  });

  test('a work has its creator, dates, formats and languages', () => {
    const [work] = catalog.interpret('long salt road').best;
    expect(work).toMatchObject({
      creator: { heading: 'Ames, Jo, 1900-1980' },
      count: 7,
      earliestEdition: 1950,
      languages: ['English', 'Spanish'],
    });
    expect(work.formats.map(({ label }) => label)).toEqual(['Print', 'Audiobook']);
  });

  test('a translation’s title leads to the work, and is shown', () => {
    expect(catalog.interpret('camino de la sal').best).toMatchObject([
      { heading: ROAD, title: 'El camino de la sal' },
    ]);
  });

  test('they keep to the type and the limits that were asked for', () => {
    expect(catalog.best('ames', { type: ['person'] })).toEqual(['Ames, Jo, 1900-1980']);
    expect(catalog.best('salt road', { language: 'Spanish' })).toEqual([ROAD]);
  });
});

describe('one box', () => {
  test.each([
    ['lnog salt road', 'long salt road'],
    ['long sault road', 'long salt road'],
    ['teh long salt road', 'the long salt road'],
    ['longsalt road', 'long salt road'],
    ['Ames lng salt raod', 'Ames long salt road'],
    ['lnog salt road audiobook', 'long salt road audiobook'],
    ['The long salt road : an unheard tale / by Jo Ames', 'The long salt road'],
  ])('“%s” is corrected to “%s”', (typed, suggestion) => {
    expect(catalog.interpret(typed)).toMatchObject({ suggestion, best: { 0: { heading: ROAD } } });
  });

  test('a slip that makes another word is corrected, and nonsense is not', async () => {
    const other = await imported(
      book(1, '245 10 $a Letters from home.'),
      book(2, '245 10 $a Form.'),
    );
    expect(other.interpret('letters form home').suggestion).toBe('letters from home');
    expect(other.interpret('zzyzx qwerty')).toMatchObject({ best: [], suggestion: undefined });
    expect(other.interpret('"letters form home"').best).toEqual([]);
  });

  test.each(['wombat', 'fell pony', 'ponies wombat'])('“%s” finds the book, uncorrected', (q) => {
    const { best, results, suggestion } = catalog.interpret(q);
    expect([best[0].heading, results[0].heading]).toEqual(
      Array(2).fill('Dunn, Ed. Fell ponies from Kendal'),
    );
    expect(suggestion).toBeUndefined();
  });

  test.each([
    ['salt road audiobook', 'content', 'spoken word'],
    ['audiobook of the long salt road', 'content', 'spoken word'],
    ['salt road in Spanish', 'language', 'Spanish'],
    ['salt road en español', 'language', 'Spanish'],
    ['Spanish translation of the long salt road', 'language', 'Spanish'],
  ])('in “%s” the words become a limit', (q, limit, term) => {
    const { reading, best } = catalog.interpret(q);
    expect(reading.limits).toMatchObject([{ limit, term }]);
    expect(best.map(({ heading }) => heading)).toEqual([ROAD]);
  });

  test('a title that ends in such a word stays a title', () => {
    expect(catalog.interpret('learn spanish')).toMatchObject({ reading: { limits: [] }, total: 1 });
  });

  test.each([
    ['0-14-143951-3', 1960],
    ['ISBN 9780141439518', 1960],
    ['456789', 1960],
    ['ocm00456789', 1960],
    ['(OCoLC)456789', 1960],
    ['sf 50-1234', 1950],
    ['LCCN: sf50001234', 1950],
    ['3100-0777', 1950],
  ])('the number %s leads to its edition', (q, year) => {
    expect(catalog.interpret(q)).toMatchObject({
      numbered: true,
      best: [{ id: catalog.group(String(year)).manifestation }],
    });
  });

  test('a title of digits is no number', () => {
    expect(catalog.best('1984')).toEqual(['Eze, Obi. 1984']);
  });

  test.each([
    ['lo', ROAD],
    ['the long sa', ROAD],
    ['ames sal', ROAD],
    ['jo am', 'Ames, Jo, 1900-1980'],
    ['kend', 'Dunn, Ed. Fell ponies from Kendal'],
  ])('“%s” suggests %s', (q, heading) => {
    expect(suggestionsFor(catalog.reader(), q)[0].heading).toBe(heading);
  });
});

describe('words match however they are rightly written', () => {
  const WRITTEN = [
    ['Notes on F# and G', 'f sharp'],
    ['Sonata in D♯', 'd# sonata'],
    ['Thinking in C++', 'c++'],
    ['On-line re-entry', 'online reentry'],
    ['Teenage bookkeeping', 'teen-age book-keeping'],
    ['Grüße aus Köln', 'gruesse koeln'],
    ['Fruehe Gedichte', 'frühe'],
    ['Århus havn', 'aarhus'],
    ['Colour theatre catalogue', 'color theater catalog'],
    ['Organizing medieval labor', 'organising mediaeval labour'],
    ['Saint Elmo’s seven gates', 'st elmos 7 gates'],
    ['圖書館學', '图书馆'],
    ['経済学', '經濟'],
    ['ネコの本', 'ねこ'],
    ['שירי הים והמדבר', 'מדבר'],
    ['גשם', 'הגשם'],
    ['رحلة بالقطار', 'رحله قطار'],
    ['كتاب علي', 'کتاب علی'],
  ];
  let written;
  beforeAll(async () => {
    const others = ['Thinking in C', 'Sonata in D'];
    written = await imported(
      ...[...WRITTEN.map(([title]) => title), ...others].map((title, i) =>
        book(i + 1, `245 10 $a ${title}`),
      ),
    );
  });

  test.each(WRITTEN)('%s is found by %s', (title, q) => {
    expect(written.find(q)).toEqual([`Ames, Jo, 1900-1980. ${title}`]);
  });

  test('two characters that are swapped are put back', () => {
    expect(written.interpret('图馆书学').suggestion).toBe('图书馆学');
  });

  test('a plain letter puts the plain title first', () => {
    expect(written.best('thinking in c')[0]).toMatch(/in C$/);
  });

  test('a name files without its romanized article', async () => {
    const names = ['El-Baz', 'Kafr', 'al-Karak', 'Kos'];
    const places = await imported(...names.map((name, i) => authority(i + 1, `151 ## $a ${name}`)));
    expect(places.headings('place')).toEqual(names);
  });
});

describe('controlled terms', () => {
  let sample;
  beforeAll(async () => void (sample = await TestCatalog.sample()));

  test('are found as words', () => {
    expect(sample.best('nitrate')).toEqual(['Tess of the storm country (Film : 1932)']);
    expect(sample.best('stereo')).not.toEqual([]);
  });

  test('limit a search, and then a work’s tree', () => {
    const { reading, results } = sample.interpret('only 16 mm.');
    expect(reading.limits).toMatchObject([{ limit: 'feature', term: '16 mm.' }]);
    const clinker = results.find(({ heading }) => heading.endsWith('Humphrey Clinker'));
    const editions = sample.editions(clinker.id, { feature: '16 mm.' });
    expect(editions.editions.map(({ format }) => format)).toEqual(['Microfilm reel']);
    expect(sample.tree(clinker.id, { feature: 'nitrate' }).total).toBe(0);
  });

  test('a broader carrier includes the narrower', () => {
    const found = (q) => sample.find(q, { index: 'keywords' });
    expect(found('"VHS videocassette"')).not.toEqual([]);
    expect(sample.find('', { feature: 'audio disc' })).toEqual(
      expect.arrayContaining(sample.find('', { carrier: 'CD (audio)' })),
    );
    expect(sample.find('', { carrier: 'CD (audio)' })).not.toEqual([]);
  });
});
