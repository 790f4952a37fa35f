// Yee's Example 7: an album under two title pages, and the songs on it.
import { as, each, SINGLE, type Builder, type Facts } from './builder.ts';
import { song, songs } from './song.ts';

const BEFORE = `Memories of you, 1930 | Don't blame me, 1932 | Just you, just me, 1929 |
  I'm confessin' (That I love you), 1930`;
const AFTER = `(I love you, I love you, I love you) Sweetheart of all my dreams |
  Liza (All the clouds'll roll away), 1929 | I hadn't anyone till you, 1938 |
  Nice work if you can get it, 1937 | Between the Devil and the deep blue sea, 1931`;

export function album(sample: Builder): void {
  const teaForTwo = song(sample);
  const monk = as(sample.person('Monk, Thelonious'), 'compiling performer');
  const record = (title: string, more: Facts = {}): string =>
    sample.add('work', { 'principal-creator': monk, title, ...more });
  const performance = (work: string): string =>
    sample.add('expression', { work, content: 'performed music' });

  each('At the Five Spot | Intermediate piano solos | Thelonious Monk, the Nonet live').forEach(
    (title) => record(title),
  );
  const crissCross = performance(record('Criss cross'));
  sample.copy({
    embodies: [crissCross, teaForTwo.take],
    extent: '1 disc (audio)',
    carrier: 'disc',
  });

  const work = record('Standards', {
    date: 'p1989',
    'recording-date': '1963-1967',
    place: 'New York, N.Y.',
    publisher: 'Columbia',
    extent: '55 min.',
    form: 'jazz',
    summary: 'Ten popular songs as Monk played them, alone and with his groups.',
    contents: each(`${BEFORE} | Tea for two | ${AFTER}`)
      .map((line) => line.replace(/, \d{4}$/, ''))
      .join('\n'),
    contains: [...songs(sample, BEFORE), teaForTwo.work, ...songs(sample, AFTER)],
    discipline: [
      sample.discipline('M1366', 'Music--Instrumental music--Other ensembles--Jazz ensembles'),
      sample.discipline('781.655', 'Music--Traditions of music--Jazz--Modern jazz', 'DDC'),
    ],
    genre: sample.genres('Jazz--1981-1990 | Piano music (Jazz)'),
  });
  const titled = { expression: performance(work), title: 'Standards' };
  sample.add('title-manifestation', { ...titled, responsibility: 'Thelonius Monk', date: '1998' });
  const original = sample.add('title-manifestation', {
    ...titled,
    responsibility: 'Thelonious Monk',
    place: 'New York',
    publisher: 'Columbia',
    date: 'p1989',
    'series-statement': 'Columbia jazz masterpieces',
    note: 'Ira Gitler wrote the historical notes in its booklet (15 p.).',
    ...SINGLE,
  });

  const issue = (carrier: string, facts: Facts): string =>
    sample.copy({
      embodies: [original, [teaForTwo.take, { designation: '5th piece' }]],
      date: 'p1989',
      extent: `1 ${carrier}`,
      carrier,
      ...facts,
    });
  const analog = {
    'recording-type': 'analog',
    note: 'Remastered digitally from the analog tapes.',
  };
  issue('audio disc', {
    ...analog,
    'playing-speed': '33 1/3 rpm',
    channels: 'stereo',
    dimensions: '12 in.',
    'publisher-number': each('J 45148 | CJ 45148'),
  });
  issue('audiocassette', {
    ...analog,
    sound: 'Dolby',
    dimensions: '3 7/8 x 2 1/2 in., 1/4 in. tape',
    upc: '7464451484',
    'publisher-number': each('JT45148 | CJT45148'),
  });
  issue('CD (audio)', {
    'recording-type': 'digital',
    channels: 'stereo',
    dimensions: '4 3/4 in.',
    upc: '074644514827',
    'publisher-number': 'CK 45148',
  });
}
