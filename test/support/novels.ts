// A small catalog with one of everything that sections 13 and 14 of the rules speak of.
import { as } from '../../server/sample/builder.ts';
import { TestCatalog } from './catalog.ts';

export const AMES = 'Ames, Jo, 1900-1980';
export const WINTER = `${AMES}. The long winter`;
export const SPRING = `${AMES}. Spring`;
export const FILM = 'Snowbound (Film)';
export const STUDY = 'Roy, Eve. Reading the winter';

export async function novels() {
  const catalog = await TestCatalog.open();
  const ids = await catalog.add((b) => {
    const ames = b.person(AMES, {
      'variant-name': ['Frost, Jay', ['Эймс, Джо', { language: 'ru' }]],
      'see-also': as(b.body('Lake Poets Club'), 'member'),
    });
    const weather = b.term('concept', 'Weather');
    const subject = b.term('concept', 'Blizzards', {
      'variant-name': ['Snowstorms, Severe', ['Tempêtes de neige', { language: 'fr' }]],
      broader: weather,
      'see-also': b.term('concept', 'Avalanches'),
    });
    b.term('concept', 'Ground blizzards', { broader: subject });
    const genre = b.term('genre-form', 'Survival fiction', {
      'variant-name': 'Robinsonades',
      broader: b.term('genre-form', 'Fiction'),
    });
    const discipline = b.discipline('551.555', 'Meteorology--Storms--Snow', 'DDC');
    const winter = b.add('work', {
      ...{ 'principal-creator': ames, title: 'The long winter', 'variant-title': 'Hard times' },
      ...{ language: 'English', summary: 'A town waits for the thaw.', subject, genre, discipline },
    });
    const spring = b.add('work', { 'principal-creator': ames, title: 'Spring' });
    const adaptation = as(winter, 'adaptation');
    b.add('work', { title: 'Snowbound', qualifier: 'Film', 'related-work': adaptation });
    b.add('work', {
      'principal-creator': b.person('Roy, Eve'),
      title: 'Reading the winter',
      subject: winter,
    });

    const expression = (facts) => b.add('expression', { work: winter, content: 'text', ...facts });
    const first = expression({
      ...{
        language: 'English',
        date: '1950',
        responsibility: 'by Jay Frost',
        edition: 'Tenth edition',
      },
      ...{
        publisher: 'Zed',
        'series-statement': 'Beacon books',
        contributor: b.person('Moss, Al'),
      },
    });
    const revised = expression({
      ...{
        language: 'English',
        date: '1970',
        responsibility: 'by Jo Ames',
        edition: 'Abridged 2nd ed.',
      },
      ...{ publisher: 'Mill', contributor: b.person('Zorn, Bo'), modification: 'abridged edition' },
    });
    const french = expression({
      ...{ language: 'French', date: '1960', title: 'Un hiver sans fin', version: 'Author’s text' },
      ...{
        publisher: 'Arc',
        'series-statement': 'Étoiles',
        contributor: as(b.person('Blanc, Cy'), 'translator'),
      },
    });
    const [american, british] = ['Hard winter', 'The great cold'].map((title) =>
      b.add('title-manifestation', { expression: first, title }),
    );
    const print = b.copy({ embodies: american, carrier: 'volume', isbn: '0-306-40615-2' }, 'A 1');
    const online = b.copy({ embodies: british, carrier: 'online resource', date: '2010' });
    const paris = b.copy({
      embodies: french,
      carrier: 'volume',
      place: 'Paris',
      issn: '0317-8471',
    });
    const printed = b.add('expression', {
      work: spring,
      language: 'English',
      responsibility: 'by Jo Ames',
    });
    b.copy({
      embodies: printed,
      carrier: 'volume',
      note: 'Jay Frost wrote the preface. 東京大学蔵',
    });
    return {
      ames,
      subject,
      genre,
      discipline,
      winter,
      first,
      revised,
      french,
      american,
      print,
      online,
      paris,
    };
  });
  return { catalog, ...ids };
}
