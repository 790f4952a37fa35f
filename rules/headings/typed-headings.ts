// Takes apart a heading that a cataloger has typed in one line.
import type { EntityType, Value } from '../entity.ts';

const YEAR = String.raw`(?:(?:b\.|d\.|ca\.|fl\.|born|died|active|approximately) ){0,2}\d{3,4}\??(?: (?:B\.C\.|A\.D\.))?`;
const SPAN = String.raw`${YEAR} ?[-–] ?(?:${YEAR})?|[-–]${YEAR}|(?:b\.|d\.|fl\.|born|died|active) ${YEAR}|active \d+\w\w century`;
const DATED = new RegExp(String.raw`^(.+?)(?:,? \((${SPAN})\)|,? (${SPAN}))\.?$`, 'i');
const LONGEST = 300;

/** "Lewis, C. S. (Clive Staples), 1898-1963" has a name, a fuller form and dates. */
export function typedName(typed: string): Value[] {
  if (typed.length > LONGEST) return [{ element: 'name', text: typed }];
  const [, undated = typed, enclosed, bare] = DATED.exec(typed) ?? [];
  const [, name = undated, fuller] = /^(.+\b\p{Lu}\..*) \((\p{Lu}[^()]*)\)$/u.exec(undated) ?? [];
  const dates = (enclosed ?? bare)?.replace(/ ?[-–] ?/, '-');
  return Object.entries({ name, 'fuller-form': fuller, dates }).flatMap(([element, text]) =>
    text ? { element, text } : [],
  );
}

/** The parts of "Salt marshes--England--History". A long dash parts them too. */
export const subjectParts = (typed: string): string[] =>
  typed
    .replace(/(?<=\p{Ll}{4}|\d)\.$/u, '')
    .split(/--|—| – /)
    .map((part) => part.trim())
    .filter(Boolean);

type Subdivision = Extract<EntityType, 'concept' | 'place' | 'period' | 'genre-form'>;

const FORMS =
  /^(?:juvenile (?:fiction|literature)|fiction|poetry|drama|biography|bibliography|periodicals|congresses|dictionaries|encyclopedias|maps|guidebooks|handbooks, manuals, etc\.?|pictorial works|sources|statistics|catalogs|correspondence|diaries|textbooks|case studies|indexes|directories|early works to \d+)$/i;
/** The one-word topics that commonly follow a place. A longer one has a word in lower case. */
const TOPICS =
  /^(?:history|antiquities|civilization|geography|religion|population|commerce|management|climate|languages|attitudes|finance|planning|prevention|evaluation|colonies|boundaries)$/i;
const REGIONS =
  'England; Scotland; Wales; Northern Ireland; Great Britain; Europe; Asia; Africa; North America; South America; Latin America; Soviet Union'.split(
    '; ',
  );

let countries: Set<string | undefined> | undefined;

function allCountries(): Set<string | undefined> {
  const [regions, letters] = [
    new Intl.DisplayNames('en', { type: 'region', fallback: 'none' }),
    [...'ABCDEFGHIJKLMNOPQRSTUVWXYZ'],
  ];
  return new Set([...REGIONS, ...letters.flatMap((a) => letters.map((b) => regions.of(a + b)))]);
}

/** What each subdivision is. `known` gives the type that the catalog has a heading under, if any. */
export function subdivisionTypes(
  parts: string[],
  known: (part: string) => EntityType | undefined,
): Subdivision[] {
  const types: Subdivision[] = [];
  for (const part of parts) {
    const held = known(part);
    // A country may be followed by one place within it.
    const local =
      types.at(-1) === 'place' &&
      types.at(-2) !== 'place' &&
      !TOPICS.test(part) &&
      !/ \p{Ll}{4}/u.test(part);
    if (FORMS.test(part)) types.push('genre-form');
    else if (held === 'place' || held === 'period' || held === 'concept') types.push(held);
    else if (/\d{3}|\d\w\w century/.test(part)) types.push('period');
    else types.push(local || (countries ??= allCountries()).has(part) ? 'place' : 'concept');
  }
  return types;
}

/** The values of a new entity whose heading has been typed in one line. */
export function typedValues(type: EntityType, typed: string): Value[] {
  if (type === 'person') return typedName(typed);
  return [{ element: type === 'work' ? 'title' : 'name', text: typed }];
}
