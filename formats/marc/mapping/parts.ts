// What tells one volume, level or archival unit from another of its title, wherever the record has it.
import { titleKey } from '../../../rules/incoming/description.ts';
import { firstOf, piecesOf, tagged, type Field } from './field.ts';
import { plain } from './punctuation.ts';
import type { TitlePiece } from './work-names.ts';

const UNITS =
  `v|vol|volume|volumen|bd|band|bind|t|tome|tomo|pt|part|parte|partie|teil|del|deel|book|bk|
  buch|livre|libro|bok|grades?|level|stage|year|klasse|niveau|nivel|season|series|saison|staffel|temporada|
  sesong|episodes?|phase`.replace(/\s/g, '');
const CARDINALS = String.raw`\d+(?:-\d+)?[a-z]?|[ivx]+|[a-k]|one|two|three|four|five|six|seven|eight|nine|ten`;
const ORDINALS = String.raw`\d+(?:st|nd|rd|th|\.)|first|second|third|fourth|fifth|sixth|seventh|eighth|ninth|tenth`;

/** “Volume 2”, “Grade K” or “the complete third season”, with nothing more but a part's own title. */
const DESIGNATION = new RegExp(
  String.raw`^\[?(?:the )?(?:complete )?((?:${UNITS})(?:\. ?| )(?:${CARDINALS})|(?:${ORDINALS}) (?:${UNITS})\.?|kindergarten)(?=$|[.,:;\]] ?| [:;-] | ed(?:ition|\.))`,
  'i',
);

const capitalized = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

export function designationIn(text = ''): string | undefined {
  const [designation] = text.split(/ [:;] |, /).flatMap((one) => DESIGNATION.exec(one)?.[1] ?? []);
  return designation && capitalized(designation);
}

/** A book whose title is only that of its series is known by its number in it. */
function numberInOwnSeries(fields: Field[], title: string): string | undefined {
  const own = tagged(fields, '440 490 800 810 811 830').find((field) => {
    const series = firstOf(field, /^8[01]/.test(field.tag) ? 't' : 'a');
    return series && firstOf(field, 'v') && titleKey(plain(series)) === titleKey(title);
  });
  return own && plain(firstOf(own, 'v')!);
}

/** The pieces that follow a title proper in the name of its work. */
export function partsIn(fields: Field[], title: string): TitlePiece[] {
  const [statement] = tagged(fields, '245');
  if (!statement) return [];
  const coded = firstOf(statement, 'a') ? piecesOf(statement, 'np') : [];
  const dates = piecesOf(statement, 'f').map(({ text }) => ({ code: 'g', text }));
  const stated = [
    firstOf(statement, 'a')?.split(' : ').slice(1).join(' : '),
    firstOf(statement, 'b'),
    ...tagged(fields, '250').map((one) => firstOf(one, 'a')),
  ]
    .flatMap((text) => designationIn(text) ?? [])
    .filter((text) => !coded.some((piece) => titleKey(piece.text).includes(titleKey(text))));
  const number = coded.length + stated.length === 0 && numberInOwnSeries(fields, title);
  const numbers = [...new Set(number ? [number] : stated)].map((text) => ({ code: 'n', text }));
  return [...coded, ...numbers, ...dates];
}

/**
 * The number of a report or an official document, and its number in its series if it has one. Their
 * authors use one title for many. An edition statement shows that it is a revision, and not another.
 */
export function reportNumberOf(fields: Field[]): { number: string; label: string } | undefined {
  const number = tagged(fields, '086 088 027')
    .map((field) => firstOf(field, 'a'))
    .find((text) => /\d/.test(text?.split(':').at(-1) ?? ''));
  if (!number || tagged(fields, '250').length > 0) return undefined;
  const series = tagged(fields, '490 830').find((field) => firstOf(field, 'v'));
  const label =
    series &&
    piecesOf(series, 'av')
      .map(({ text }) => plain(text))
      .join(' ');
  return { number, label: label && label.length <= LONGEST_QUALIFIER ? label : plain(number) };
}

export const LONGEST_QUALIFIER = 50;

/** The issue or volume in which an article or chapter stands. */
export function hostOf(fields: Field[]): string | undefined {
  const host = tagged(fields, '773').find((field) => firstOf(field, 'g'));
  return (
    host &&
    piecesOf(host, 'tg')
      .map(({ text }) => plain(text))
      .join(', ')
  );
}
