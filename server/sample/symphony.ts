// Yee's Example 5: a symphony, in scores and performances.
import { as, each, ONLINE, SINGLE, type Builder, type Facts } from './builder.ts';

const DATES = '1770-1827';

export function symphony(sample: Builder): void {
  const names = each(`Bithufin | Beethoven, L. van (Ludwig) | Van Beethoven, Ludwig |
    Beethoven, Louis van | Beethoven, Ludvig van | Bethoyn, Ludvig van |
    Betkhoven, L. van (Liudvig) | Betoven, Rutovihhi van`);
  const beethoven = sample.person(`Beethoven, Ludwig van, ${DATES}`, {
    'variant-name': [
      ...names.map((name) => `${name}, ${DATES}`),
      [`Bethovenas, L., ${DATES}`, { language: 'lt' }],
      [`Beethoven, Ludwik van, ${DATES}`, { language: 'pl' }],
      [`Betkhoven, Liudvig van, ${DATES}`, { language: 'ru', script: 'Latn' }],
      [`Бетховен, Людвиг ван, ${DATES}`, { language: 'ru', script: 'Cyrl' }],
    ],
  });
  const numbered = (number: number, opus: number, key: string, more: Facts = {}): string =>
    sample.add('work', {
      'principal-creator': as(beethoven, 'composer'),
      title: 'Symphonies',
      'music-number': [`no. ${number}`, `op. ${opus}`],
      key,
      form: 'symphony',
      genre: sample.genres('Symphonies'),
      ...more,
    });
  numbered(3, 55, 'E♭ major');
  numbered(6, 68, 'F major');
  const work = numbered(5, 67, 'C minor', {
    'variant-title': each('Symphony no. 5 | Fifth symphony | 5th symphony'),
    date: '1809',
    place: 'Leipzig, Germany',
    publisher: 'Breitkopf & Härtel',
    summary:
      'Four movements that grow from a four-note figure, and travel from C minor to C major.',
    discipline: sample.discipline(
      'M1001.B4 op. 67',
      'Music--Instrumental music--Orchestra--Original compositions--Symphonies',
    ),
  });

  sample.add('expression', {
    work,
    content: 'score',
    place: 'Leipzig',
    publisher: 'Breitkopf & Härtel',
  });
  const performed = { work, content: 'performed music', modification: 'performance' };
  for (const date of ['November, 1948', 'February 7, 1953', 'March 28, 1958']) {
    sample.add('expression', { ...performed, 'performance-date': date });
  }
  const neumann = {
    ...performed,
    title: 'Symphony no. 5 in C minor, op. 67',
    responsibility: 'Ludwig van Beethoven',
    'expression-responsibility': 'Czech Philharmonic Orchestra ; Vaclav Neumann, conductor',
    contributor: [
      as(sample.person('Neumann, Vaclav, 1920-1995'), 'conductor'),
      as(sample.body('Czech Philharmonic Orchestra'), 'performer'),
    ],
  };
  const performance = sample.add('expression', {
    ...neumann,
    'performance-date': 'September 19, 1989',
    'recording-date': 'Sept. 19-20, 1989',
    'recording-place': 'House of Artists, Prague',
  });
  const embodies = sample.add('expression', {
    ...neumann,
    'based-on': performance,
    place: 'Prague',
    publisher: 'Supraphon',
    date: 'p1990',
    'series-statement': 'Tribute to Vaclav Neumann',
    appendage: 'booklet (12 p.) of program notes in English, German, French and Czech',
    note: 'The disc goes on to the piano concerto no. 3 in C minor, op. 37.',
    ...SINGLE,
  });
  sample.copy({
    embodies,
    date: '1990',
    extent: '1 CD (audio)',
    carrier: 'CD (audio)',
    'recording-type': 'digital',
    channels: 'stereo',
    dimensions: '4 3/4 in.',
    tool: 'audio player',
  });
  sample.copy({ embodies, date: '2001', ...ONLINE });
}
