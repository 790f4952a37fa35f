// Yee's Example 1: a novel, its editions and its translations.
import { as, each, IN_PARTS, ONLINE, prose, SINGLE, type Builder } from './builder.ts';

const TRANSLATIONS = [
  ['French', 'fr', "L'expedition d'Humphry Clinker"],
  ['German', 'de', "Humphry Clinker's Reisen"],
  ['Hungarian', 'hu', 'Humphry Clinker kalandozasai'],
  ['Polish', 'pl', 'Wyprawa onufrego Clinkera'],
  ['Romanian', 'ro', 'Calatoriile lui Humphrey Clinker'],
] as const;

export function novel(sample: Builder): void {
  const smollett = sample.person('Smollett, Tobias George, 1721-1771', {
    'variant-name': each(`Smollett, T. (Tobias), 1721-1771 | Author of Roderick Random, 1721-1771 |
      Roderick Random, Author of, 1721-1771`),
  });
  for (const title of each(`The adventures of Roderick Random |
    The adventures of Sir Launcelot Greaves | Travels through France and Italy`)) {
    sample.add('work', { 'principal-creator': smollett, title });
  }
  const fiction = sample.term('genre-form', 'Fiction');
  sample.term('genre-form', 'Epistolary fiction', {
    broader: fiction,
    'variant-name': 'Novels in letters',
  });

  const work = sample.add('work', {
    'principal-creator': as(smollett, 'novelist'),
    title: 'The expedition of Humphrey Clinker',
    'variant-title': each('Expedition of Humphrey Clinker | Humphry Clinker | Humphrey Clinker'),
    language: 'English',
    date: '1771',
    place: 'London, England',
    publisher: 'W. Johnston',
    form: 'novel',
    summary: prose(`A gouty Welsh squire takes his household on a tour of Britain. Five of the party
      write home, and no two of them see Bath, London or Edinburgh alike.`),
    subject: sample.subjects(`@Great Britain--History--George III, 1760-1820--Fiction |
      @Great Britain--Social conditions--18th century--Fiction`),
    discipline: sample.discipline(
      'PR3694.E8',
      prose(`English literature--17th and 18th centuries (1640-1770)--Individual authors--Smollett,
        Tobias--Separate works`),
    ),
    genre: sample.genres('Epistolary fiction | Picaresque literature, English'),
  });

  const text = { work, content: 'text' };
  const english = { ...text, language: 'English', title: 'The expedition of Humphry Clinker' };
  for (const date of ['1771', '1783']) sample.add('expression', { ...english, date });
  const illustrated = sample.add('expression', {
    ...english,
    responsibility: 'by Tobias Smollett',
    'expression-responsibility':
      'edited by George Saintsbury ; with illustrations by Frank Richards',
    place: 'London',
    publisher: 'Gibbings',
    date: '1895',
    'series-statement': ['Works of Tobias Smollett', { designation: 'v. 11-12' }],
    appendage: 'illustrations',
    contributor: [
      as(sample.person('Saintsbury, George, 1845-1933'), 'editor'),
      as(sample.person('Richards, Frank'), 'illustrator'),
    ],
    ...IN_PARTS,
  });
  sample.copy({ embodies: illustrated, extent: '2 volumes', carrier: 'volume' });

  const embodies = sample.add('expression', {
    ...english,
    responsibility: 'Tobias George Smollett',
    place: 'New York',
    publisher: 'Century',
    date: '1902',
    extent: '372 p.',
    'series-statement': 'The English comedie humaine',
    ...SINGLE,
  });
  for (const date of ['1902', '1906']) {
    const volume = { extent: '1 volume', carrier: 'volume', dimensions: '21 centimeters' };
    sample.copy({ embodies, date, ...volume }, `PR3694.E8 ${date}`);
  }
  const reel = { extent: '1 microfilm reel', carrier: 'microfilm reel' };
  sample.copy(
    { embodies, date: '1965', ...reel, dimensions: '16 millimeters' },
    'Microfilm PR3694.E8',
  );
  sample.copy({ embodies, date: '2001', ...ONLINE });

  for (const [language, tag, title] of TRANSLATIONS) {
    sample.add('expression', {
      ...text,
      language,
      modification: 'translation',
      title: [title, { language: tag }],
    });
  }
}
