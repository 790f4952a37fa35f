// Yee's Example 8: a song, and performances of it.
import { as, each, prose, type Builder } from './builder.ts';

const PERFORMANCES = [
  ['1925', 'body', 'Benson Orchestra of Chicago'],
  ['1925', 'person', 'Harris, Marion'],
  ['1925', 'body', 'Ben Bernie and His Orchestra'],
  ['1930', 'body', 'Ipana Troubadours'],
  ['1937', 'body', 'Teddy Wilson and His Orchestra'],
  ['1939', 'person', 'Tatum, Art'],
  ['1939-40', 'person', 'Reinhardt, Django'],
  ['1958', 'body', 'Tommy Dorsey and His Orchestra'],
  ['1967', 'person', 'Garner, Erroll'],
] as const;

/** Songs from a list of titles, each followed by its year where one is known. */
export function songs(sample: Builder, list: string): string[] {
  return each(list).map((line) => {
    const [, title = '', year] = /^(.*?)(?:, (\d{4}))?$/.exec(line)!;
    return sample.add('work', { title, qualifier: year ?? [], form: 'song' });
  });
}

/** Gives the song, and the performance of it that Example 7's album carries. */
export function song(sample: Builder): { work: string; take: string } {
  songs(
    sample,
    `Take 5, 1960 | Take the A Train, 1941 | Taking a chance on love, 1940 | Tangerine, 1942 |
    A taste of honey, 1960 | Teach me tonight, 1953 | Temptation, 1933 | Tenderly, 1946`,
  );
  const work = sample.add('work', {
    title: 'Tea for two',
    qualifier: '1925',
    language: 'English',
    date: '1925',
    'recording-date': 'August 1924',
    'performance-date': 'September 16, 1925',
    'performance-place': 'Globe Theater, New York City',
    place: 'United States',
    form: 'song',
    summary:
      'A duet from the musical No, no, Nanette, in which a couple imagine a quiet life at home.',
    creator: [
      as(sample.person('Youmans, Vincent, 1898-1946'), 'composer'),
      as(sample.person('Caesar, Irving, 1895-1896'), 'lyricist'),
      as(sample.body('Benson Orchestra of Chicago'), 'performer'),
      ...sample.persons('performer', 'Groody, Louise | Barker, John'),
    ],
  });

  const performed = { work, content: 'performed music', modification: 'performance' };
  for (const [date, kind, name] of PERFORMANCES) {
    const contributor = as(sample[kind](name), 'performer');
    sample.add('expression', { ...performed, 'performance-date': date, contributor });
  }
  const [take = ''] = ['Take 1', 'Take 2'].map((version, i) =>
    sample.add('expression', {
      ...performed,
      version,
      title: 'Tea for two',
      responsibility: ['Youmans-Caesar', { supplied: true }],
      'expression-responsibility': prose(`Thelonious Monk, piano ; John Ore, bass ; Frankie Dunlop,
        drums ; recording produced by Teo Macero`),
      'performance-date': '19630226',
      'performance-place': 'New York',
      extent: i === 0 ? '3 min., 47 sec.' : [],
      contributor: [
        ...sample.persons('instrumentalist', 'Monk, Thelonious | Ore, John | Dunlop, Frankie'),
        as(sample.person('Macero, Teo, 1925-2008'), 'sound recording producer'),
      ],
    }),
  );
  return { work, take };
}
