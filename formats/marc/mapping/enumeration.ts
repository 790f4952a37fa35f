// The volumes and issues that are held: 863 to 865 under the captions of 853 to 855, and 866 to 868.
import type { IncomingValue } from '../../../rules/incoming/description.ts';
import { firstOf, from, piecesOf, type Field } from './field.ts';

const MONTHS = 'Jan. Feb. Mar. Apr. May June July Aug. Sept. Oct. Nov. Dec.'.split(' ');
const SEASONS = ['Spring', 'Summer', 'Autumn', 'Winter'];
const FIRST_SEASON = 21;

/** What is held, by the last digit of the tag. The main run needs no label. */
const PARTS: Record<string, string> = { 4: 'Supplement', 5: 'Index', 7: 'Supplement', 8: 'Index' };

type Unit = 'year' | 'month' | 'day';

const UNIT_BY_CAPTION: [RegExp, Unit][] = [
  [/^[([](year|yr)/i, 'year'],
  [/^[([](mo|season)/i, 'month'],
  [/^[([]day/i, 'day'],
];
const UNIT_BY_CODE: Record<string, Unit> = { i: 'year', j: 'month', k: 'day' };

/** One level of the designation of one issue. */
interface Level {
  code: string;
  caption: string;
  text: string;
}

/** The number in $8 that ties a field to the others about one holding. */
export const holding = (field: Field): string | undefined => firstOf(field, '8')?.split('.')[0];

function unitOf({ code, caption }: Level): Unit | undefined {
  return caption ? UNIT_BY_CAPTION.find(([one]) => one.test(caption))?.[1] : UNIT_BY_CODE[code];
}

function ordinal(number: string): string {
  const suffix = /(?<!1)[123]$/.test(number) && ['st', 'nd', 'rd'][Number(number.at(-1)) - 1];
  return number + (suffix || 'th');
}

/** A caption in parentheses is not for display, and a plus sign asks for an ordinal. */
function captioned({ caption, text }: Level): string {
  if (caption.startsWith('+')) return `${text.replace(/\d+/g, ordinal)} ${caption.slice(1)}`.trim();
  if (!caption || /^[([]/.test(caption)) return text;
  return caption + (caption.endsWith('.') ? '' : ' ') + text;
}

const monthName = (digits: string): string =>
  MONTHS[Number(digits) - 1] ?? SEASONS[Number(digits) - FIRST_SEASON] ?? digits;

/** As "v.1:no.3 (July 1990)". A serial with no numbers has its date where they would be. */
function designation(levels: Level[]): string {
  const [year, month, day] = (['year', 'month', 'day'] as const).map((unit) =>
    levels.findLast((level) => unitOf(level) === unit),
  );
  const others = (codes: string): string =>
    levels
      .filter((one) => codes.includes(one.code) && ![year, month, day].includes(one))
      .map(captioned)
      .join(':');
  const days = day && day.text.replace(/\b0/g, '') + (year ? ',' : '');
  const date = [month?.text.replace(/\d+/g, monthName), days, year?.text].filter(Boolean).join(' ');
  const numbers = [others('abcdef'), others('gh')].filter(Boolean).join(' = ');
  const when = [date, others('ijkl')].filter(Boolean).join(', ');
  // In an annual that is numbered by its year, the year is the volume.
  if (numbers && when === year?.text && year.code < 'i') return `${when}:${numbers}`;
  return numbers && when ? `${numbers} (${when})` : numbers || when;
}

/** Each subfield of a range has its own first and last: `$a 1-5 $b 3-2` is from 1:3 to 5:2. */
function rangeIn(field: Field, captions: Field | undefined): string {
  const pieces = piecesOf(field, 'abcdefghijkl').sort((a, b) => (a.code < b.code ? -1 : 1));
  const [first, last] = [0, -1].map((end) =>
    designation(
      pieces.flatMap(({ code, text }) => {
        const own = text.split('-').at(end)!.trim();
        return own ? { code, caption: firstOf(captions, code) ?? '', text: own } : [];
      }),
    ),
  ) as [string, string];
  if (first && pieces.some(({ text }) => text.endsWith('-'))) return `${first} onward`;
  return first === last ? first : `${first} to ${last}`.trim();
}

function statementIn(field: Field, all: Field[]): IncomingValue | [] {
  const { tag, ind2 } = field;
  const coded = tag < '866';
  const linked = (wanted: number, ...links: (string | undefined)[]): Field | undefined =>
    all.find((one) => one.tag === String(wanted) && links.includes(holding(one)));
  // These indicators say that the textual field is to be shown in its place.
  if (coded && /[23]/.test(ind2) && linked(Number(tag) + 3, holding(field), '0')) return [];
  const extent = coded
    ? [firstOf(field, 'o'), rangeIn(field, linked(Number(tag) - 10, holding(field)))]
    : [firstOf(field, 'a')];
  const notes = piecesOf(field, coded ? 'qz' : 'z').map(({ text }) => text);
  const text = [extent.filter(Boolean).join(' '), ...notes].filter(Boolean).join('; ');
  const [pieces, part] = [piecesOf(field, coded ? 'abcdefghijkloqz' : 'az'), PARTS[tag.charAt(2)]];
  if (!text) return [];
  if (coded && ind2 === '4')
    return from(field, pieces, { element: 'note', text: `Not published: ${text}` });
  return from(field, pieces, { element: 'holdings', text, ...(part && { designation: part }) });
}

/** Each statement of what is held, with its field. */
export function holdingsStatementsIn(fields: Field[]): [Field, IncomingValue][] {
  const own = fields.filter(({ tag, repeats }) => /^8(5[3-5]|6[3-8])$/.test(tag) && !repeats);
  const cited = own.filter(({ tag }) => tag < '863' || tag > '865');
  return own
    .filter(({ tag }) => tag >= '863')
    .flatMap((field) =>
      [statementIn(field, cited)].flat().map((value): [Field, IncomingValue] => [field, value]),
    );
}
