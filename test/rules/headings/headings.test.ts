import { describe, expect, test } from 'vitest';
import { newId } from '../../../events/ids.ts';
import { compareText } from '../../../rules/entity.ts';
import { Headings } from '../../../rules/headings/index.ts';
import { preferenceOf } from '../../../rules/headings/preference.ts';
import { as, Builder } from '../../../server/sample/builder.ts';

function derive(build, lang) {
  const builder = new Builder(newId);
  const ids = [build(builder)].flat();
  const lookup = (id) => builder.entities.find((entity) => entity.id === id);
  return ids.map((id) => new Headings(lookup, lang && preferenceOf(lang)).of(id));
}

const twain = (b) => b.person('Twain, Mark, 1835-1910');
const work = (b, title, more = {}) => b.add('work', { title, ...more });
const by = (b, name, title, more) =>
  work(b, title, { 'principal-creator': b.person(name), ...more });
const lucy = (b) => work(b, 'I love Lucy');

test.each([
  ['Twain, Mark, 1835-1910. Roughing it', (b) => by(b, 'Twain, Mark, 1835-1910', 'Roughing it')],
  ['Beran, Tanya N. Bullying', (b) => by(b, 'Beran, Tanya N.', 'Bullying')],
  ['Fossum, Karin, 1954- Brudd', (b) => by(b, 'Fossum, Karin, 1954-', 'Brudd')],
  ['Star is born (Film : 1937)', (b) => work(b, 'Star is born', { qualifier: ['Film', '1937'] })],
  [
    'Symphonies, no. 5, op. 67, C minor',
    (b) => work(b, 'Symphonies', { key: 'C minor', 'music-number': ['no. 5', 'op. 67'] }),
  ],
  [
    'Proust, Marcel. Recherche. 1, Swann. Combray',
    (b) => {
      const whole = by(b, 'Proust, Marcel', 'Recherche');
      return work(b, 'Combray', { whole: work(b, 'Swann', { whole, 'part-number': '1' }) });
    },
  ],
  ['I love Lucy. Fur coat', (b) => work(b, 'Fur coat', { whole: lucy(b) })],
  [
    'Picasso, Pablo. Guernica. Study',
    (b) => work(b, 'Study', { 'pre-work-of': by(b, 'Picasso, Pablo', 'Guernica') }),
  ],
  [
    'Casablanca--outtakes',
    (b) => b.add('work', { 'material-from': work(b, 'Casablanca'), 'material-form': 'outtakes' }),
  ],
  [
    'CBS news. 1974-08-08. Evening (6:30 feed)',
    (b) =>
      work(b, 'CBS news', {
        'newscast-date': '1974-08-08',
        'newscast-time': 'Evening',
        'newscast-feed': '6:30 feed',
      }),
  ],
  [
    'Twain, Mark. Roughing it. French. 1910',
    (b) => {
      const original = by(b, 'Twain, Mark', 'Roughing it', { language: 'English' });
      return b.add('expression', { work: original, language: 'French', date: '1910' });
    },
  ],
  [
    'United States. Congress. Senate',
    (b) => {
      const congress = b.body('Congress', { 'parent-body': b.body('United States') });
      return b.body('Senate', { 'parent-body': congress });
    },
  ],
  [
    'Symposium on Ice (3rd : 1975 : Oslo)',
    (b) =>
      b.add('conference', {
        name: 'Symposium on Ice',
        number: '3rd',
        dates: '1975',
        'meeting-place': 'Oslo',
      }),
  ],
  [
    'Twain, Mark, 1835-1910--Homes and haunts--Missouri',
    (b) => {
      const subdivision = [b.term('concept', 'Homes and haunts'), b.term('place', 'Missouri')];
      return b.add('concept', { base: twain(b), subdivision });
    },
  ],
  [
    'Pesticides--effect on--Bees',
    (b) => {
      const subdivision = as(b.term('concept', 'Bees'), 'effect on');
      return b.add('concept', { base: b.term('concept', 'Pesticides'), subdivision });
    },
  ],
  ['Painting, Dutch--17th century', (b) => b.genres('Painting, Dutch--17th century')],
  ['M1366 [Jazz ensembles]', (b) => b.discipline('M1366', 'Jazz ensembles')],
])('“%s” is derived from its parts', (heading, build) => {
  expect(derive(build)[0].text).toBe(heading);
});

describe('filing', () => {
  const filed = (build) =>
    derive((b) => build(b).reverse())
      .sort((a, b) => compareText(a.filing, b.filing))
      .map(({ text }) => text);
  const inOrder = (make, ...texts) =>
    expect(filed((b) => texts.map((text) => make(b, text)))).toEqual(texts);

  test('a name files before its qualifiers, and those before a longer name', () => {
    const texts = ['Power', 'Power (Mechanics)', 'Power (Social sciences)', 'Power amplifiers'];
    inOrder((b, text) => b.term('concept', text), ...texts);
  });

  test('a film’s trailer stays with it', () => {
    const headings = filed((b) => {
      const caged = work(b, 'Caged', { qualifier: '1950' });
      const trailer = b.add('work', { 'material-from': caged, 'material-form': 'trailer' });
      return [caged, trailer, work(b, 'Caged heat')];
    });
    expect(headings).toEqual(['Caged (1950)', 'Caged (1950)--trailer', 'Caged heat']);
  });

  test('numbers file as numbers', () => {
    inOrder(work, 'Apollo 9', 'Apollo 13', 'Apollo 1,000', 'Apollo and Daphne');
  });

  test('articles, case and diacritics are passed over', () => {
    inOrder(work, 'Déchets', 'The DENT', 'An echo', 'Tiger', 'Üble', 'Uhr');
  });

  test('an article is skipped by the title’s own language, or as recorded', () => {
    const headings = filed((b) => [
      work(b, 'Die hard'),
      work(b, ['Der Prozess', { language: 'de' }]),
      work(b, ['al-Qamar', { nonfiling: 'al-' }]),
    ]);
    expect(headings).toEqual(['Die hard', 'Der Prozess', 'al-Qamar']);
  });

  test('everyone of one surname files before a longer surname', () => {
    inOrder((b, text) => b.person(text), 'Smith, Ann', 'Smith, Zoe', 'Smith Jones, Ann');
  });

  test('class numbers file as decimals', () => {
    const numbers = ['M9', 'M10.15', 'M10.2', 'ML3'];
    inOrder((b, name) => b.add('discipline', { name }), ...numbers);
  });

  test('a day’s newscasts file by the time of day', () => {
    const times = ['Morning', 'Midday', 'Evening'];
    const headings = filed((b) => times.map((time) => work(b, 'News', { 'newscast-time': time })));
    expect(headings).toEqual(times.map((time) => `News. ${time}`));
  });
});

describe('a reader’s language (Yee 12)', () => {
  const tolstoy = (b) =>
    work(b, 'War and peace', {
      'principal-creator': b.person('Tolstoy, Leo', {
        'variant-name': [
          ['Tolstoï, Lev', { language: 'fr' }],
          ['Tolstoï, Léon', { language: 'fr', roles: ['agreed form'] }],
          ['Tolstoi, Leo', { language: 'de' }],
          ['Tolstoj, Lew', { language: 'de' }],
          ['Tolstoĭ, Lev', { language: 'ru', script: 'Latn' }],
          ['Толстой, Лев', { language: 'ru', script: 'Cyrl' }],
        ],
      }),
      'variant-title': [
        ['Guerre et paix', { language: 'fr' }],
        ['Война и мир', { language: 'ru' }],
      ],
    });

  test('the catalog’s own form stands when it is in the reader’s script already', () => {
    const author = (b) =>
      b.person('菊池, 良生', { 'variant-name': ['キクチ, ヨシオ', 'Kikuchi, Yoshio'] });
    expect(['ja', 'und-Latn'].map((lang) => derive(author, lang)[0].text)).toEqual([
      '菊池, 良生',
      'Kikuchi, Yoshio',
    ]);
  });

  test.each([
    ['an agreed form comes first', 'fr', 'Tolstoï, Léon. Guerre et paix'],
    ['else the first form, and each part falls back alone', 'de', 'Tolstoi, Leo. War and peace'],
    ['a language is shown in its usual script', 'ru', 'Толстой, Лев. Война и мир'],
    ['or romanized if asked', 'ru-Latn', 'Tolstoĭ, Lev. War and peace'],
    ['a script can be asked for alone', 'und-Cyrl', 'Толстой, Лев. Война и мир'],
    ['with no such form the catalog’s own stands', 'sv', 'Tolstoy, Leo. War and peace'],
  ])('%s', (_rule, lang, heading) => {
    expect(derive(tolstoy, lang)[0].text).toBe(heading);
  });
});
