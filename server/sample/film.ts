// Yee's Example 3: a film, its sources, its versions and an archive's copies.
import { as, each, IN_PARTS, prose, SINGLE, type Builder, type Facts } from './builder.ts';

const title = 'Tess of the storm country';

function copies(sample: Builder, embodies: string): void {
  const film = (reels: number, base: string, generation: string): Facts => ({
    extent: `${reels} reels`,
    carrier: 'film reel',
    'recording-type': 'analog',
    'playing-speed': '24 fps',
    channels: 'mono',
    dimensions: '35 mm.',
    'base-material': base,
    generation,
    ...IN_PARTS,
  });
  const video = (format: string, type: string, dimensions: string): Facts => ({
    extent: `1 ${format} videocassette`,
    carrier: `${format} videocassette`,
    'recording-type': type,
    channels: 'mono',
    dimensions,
    tool: 'audiovisual player',
    ...SINGLE,
  });
  const preserved = (when: string, ...sources: string[]): Facts => ({
    embodies: as(embodies, 'preservation reproduction'),
    reproduces: `Made in Los Angeles by the UCLA Film & Television Archive, ${when}, with leave from Twentieth Century-Fox.`,
    'related-manifestation': sources.map((source) => as(source, 'reproduction')),
  });
  const print = { polarity: 'positive', tool: 'projector' };

  const nitrate = sample.copy(
    { embodies, ...film(8, 'nitrate', 'reference print'), ...print },
    'M3922',
  );
  const negative = sample.copy(
    { ...preserved('1982', nitrate), ...film(8, 'safety base', 'composite duplicate negative') },
    'XFE2214-2221',
  );
  const track = sample.copy(
    {
      ...preserved('1982'),
      ...film(8, 'safety base', 'rerecorded track negative'),
      note: 'Its source was the safety composite duplicate negative M16687.',
    },
    'M61764',
  );
  const safety = sample.copy(
    {
      ...preserved('1982', negative, track),
      ...film(4, 'safety base', 'reference print'),
      ...print,
    },
    'M61726',
  );
  sample.copy(
    { ...preserved('June 3, 2002', safety), ...video('DVCAM', 'digital', '1/4 in.') },
    'M117768',
  );
  sample.copy(
    { ...preserved('March 2, 2006', safety), ...video('VHS', 'analog', '1/2 in.') },
    'VA22148',
  );
}

export function film(sample: Builder): void {
  const sources = each('White, Grace Miller | Hughes, Rupert, 1872-1956').map((author) =>
    sample.add('work', { 'principal-creator': sample.person(author), title }),
  );
  for (const year of ['1914', '1922']) sample.add('work', { title, qualifier: ['Film', year] });

  const work = sample.add('work', {
    title,
    qualifier: ['Film', '1932'],
    language: 'English',
    date: '1932',
    place: 'United States',
    publisher: 'Fox Film Corporation',
    form: each('fiction | film'),
    extent: '75 min.',
    'image-format': 'standard sound aperture',
    appearance: 'black and white',
    characteristic: each('sound (Western Electric System) | 24 fps'),
    summary: prose(`A sea captain's daughter settles among squatters and falls in love with the son
      of the landowner who burned them out. While her father is jailed for a killing that he did not
      commit, she shelters another woman's baby at the cost of her own good name.`),
    'relationship-note': "Drawn from Grace Miller White's novel by way of Rupert Hughes's play.",
    information: 'The National Board of Review passed it.',
    copyright: 'Fox Film Corp.; 12Nov32; LP3418',
    'related-work': sources.map((source) => as(source, 'moving image adaptation')),
    creator: [
      as(sample.person('Santell, Alfred, 1895-1981'), 'producer', 'director'),
      ...sample.persons(
        'screenwriter',
        'Behrman, S. N. (Samuel Nathan), 1893-1973 | Levien, Sonya, 1898-1960',
      ),
      ...sample.persons(
        'cast',
        `Gaynor, Janet | Farrell, Charles, 1901-1990 | Digges, Dudley, 1879-1949 |
        Clyde, June, 1909- | Gillingwater, Claude, 1870-1939 | Meeker, George, 1904?-1963 |
        Kemp, Matty, 1872-1937 | Jennings, DeWitt, 1872-1937 | Hunt, Eleanor |
        Carter, Louise, 1875-1957`,
      ),
      as(sample.person('Mohr, Hal, 1894-1974'), 'cinematographer'),
      as(sample.person('Flick, Donald'), 'sound engineer'),
      as(sample.person('Oliver, Harry, b. 1888'), 'art director'),
      as(sample.person('Cox, David, 1906-'), 'costume designer'),
      as(sample.person('De Francesco, Louis, 1888-1974'), 'musical director'),
    ],
    subject: sample.subjects('Fishers--Drama | Homeless camps--Drama'),
    genre: sample.genres('Features | Remakes | Plays'),
  });

  const version = { work, content: 'two-dimensional moving image', language: 'English' };
  const long = sample.add('expression', {
    ...version,
    version: 'Long version',
    modification: 'long version',
    title,
    responsibility: prose(`Fox Film presents ; Alfred Santell production ; directed by Alfred
      Santell ; screen play by S.N. Behrman and Sonya Levien`),
    place: ['United States', { supplied: true }],
    publisher: 'Fox Film Corporation',
    'copyright-date': 'c1932',
    extent: '79 min., 28 sec.',
    credits: [
      prose(`Cast: Janet Gaynor, Charles Farrell, Dudley Digges, June Clyde, Claude Gillingwater,
        George Meeker, Sarah Padden, Edward Pawley, Professor Peppy.`),
      prose(`Credits: photography, Hal Mohr; sound, W.D. Flick; art direction, Harry Oliver;
        wardrobe, David Cox; musical direction, Louis De Francesco.`),
    ],
  });
  sample.add('expression', { ...version, version: 'Short version', modification: 'short version' });
  copies(sample, long);
}
