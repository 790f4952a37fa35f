import { inGregorianYears, withoutEquivalents, withoutOtherCalendars } from './calendars.ts';
import { memoize } from './memoize.ts';
import { HAN_NUMERALS, hanNumber, withAsciiDigits } from './numerals.ts';

/** The days that a typed date can mean, each as a number YYYYMMDD. An open end is absent. */
export interface DateRange {
  earliest?: number;
  latest?: number;
}

const MONTH_NAMES = `January February March April May June July August September October November
  December`.split(/\s+/);
const MONTHS = MONTH_NAMES.map((name) => name.slice(0, 3).toLowerCase());
const MONTH = `(${MONTHS.join('|')})[a-z]*\\.?`;

type Point = Required<DateRange>;

function point(year: string, month?: string | number, day?: string): Point {
  const first = Number(year.replace(/\D/g, '0')) * 10_000;
  const last = Number(year.replace(/\D/g, '9')) * 10_000;
  return {
    earliest: first + Number(month ?? 1) * 100 + Number(day ?? 1),
    latest: last + Number(month ?? 12) * 100 + Number(day ?? 31),
  };
}

const monthNumber = (name = ''): number => MONTHS.indexOf(name) + 1;

type Reading = [pattern: string, read: (parts: (string | undefined)[]) => Point];

/** A higher number is a catalog number or a slip, if it is no year of another calendar. */
const YEAR = '((?:[01]\\d|20)\\d\\d)';

/** Ways to write one date, the more exact first. */
const READINGS: Reading[] = [
  // 1135-1204 is a span of years, not a day in December.
  [
    `(?!1[0-2]\\d\\d-1\\d{3})${YEAR}-?(0[1-9]|1[0-2])-?([0-3]\\d)`,
    ([y = '', m, d]) => point(y, m, d),
  ],
  [`${MONTH} (\\d{1,2})(?:-\\d{1,2})?,? ${YEAR}`, ([m, d, y = '']) => point(y, monthNumber(m), d)],
  [`(?:(\\d{1,2}) )?${MONTH},? ${YEAR}`, ([d, m, y = '']) => point(y, monthNumber(m), d)],
  [`${YEAR}[.年](0?[1-9]|1[0-2])(?:[.月]([0-3]?\\d))?`, ([y = '', m, d]) => point(y, m, d)],
  [
    // In the German "1.1988-52.1996", 52 is a volume.
    `${YEAR}(?:[-/]\\[?| or (?=\\d{1,2}\\]))(\\d\\d|(?<= )\\d)(?!\\.\\d{4})`,
    ([year = '', tail = '']) =>
      // 1939-40 is two years; 1986-01 is a month.
      tail > year.slice(2) || !/^(0[1-9]|1[0-2])$/.test(tail)
        ? { ...point(year), latest: point(yearEnding(year, tail)).latest }
        : point(year, tail),
  ],
  ["([12]\\d\\d)0'?s\\b", ([decade]) => point(`${decade}-`)],
  [
    '(?<!\\b(?:v|vol|no|nr)\\. )((?:[01]\\d|20)\\d\\d(?! ?b\\. ?c)|(?:1\\d|20)(?:\\d[-ux?]|[-ux?]{2}))',
    ([year = '']) => point(year),
  ],
  ['(\\d{1,2})(?:st|nd|rd|th) cent', ([century]) => point(`${Number(century) - 1}--`)],
];

function yearEnding(from: string, tail: string): string {
  const kept = from.length - tail.length;
  return `${Number(from.slice(0, kept)) + (tail < from.slice(kept) ? 1 : 0)}${tail}`;
}

const PATTERNS = READINGS.map(
  ([pattern, read]) => [new RegExp(`(?<!\\d)${pattern}(?!\\d)`, 'g'), read] as const,
);

function gregorianRange(text: string): DateRange | undefined {
  let rest = text;
  const points: Point[] = [];
  for (const [pattern, read] of PATTERNS) {
    rest = rest.replace(pattern, (_match, ...parts: (string | undefined)[]) => {
      points.push(read(parts));
      return '#';
    });
  }
  if (points.length === 0) return undefined;
  const earliest = Math.min(...points.map((one) => one.earliest));
  const latest = Math.max(...points.map((one) => one.latest));
  // What stands in angle brackets is only the latest part so far.
  if (/not before|(?<!not )after|#[\]?)年月]* ?-(?: ?<|[ [\].,<>?]*$)/.test(rest))
    return { earliest };
  if (/not after|before|^[ []*-/.test(rest)) return { latest };
  return { earliest, latest };
}

/** No date is longer, and so no pattern has far to search. */
const LONGEST_DATE = 400;
const HAN_NUMBER = new RegExp(`[${HAN_NUMERALS}]+`, 'g');

/** In lower case, without accents, and with one kind of digit, dash and space. */
function simplified(typed: string): string {
  return (
    withAsciiDigits(typed.slice(0, LONGEST_DATE).normalize('NFKD'))
      .replace(/[\u0300-\u036f]|\p{Cf}|ـ/gu, '')
      .normalize('NFC')
      .toLowerCase()
      .replace(/\p{Pd}|[~−]/gu, '-')
      .replace(/\s+/g, ' ')
      .replace(/元年| gannen/g, '1年')
      .replace(HAN_NUMBER, (number) => String(hanNumber(number)))
      // Typewriters had no figure 1, and early printers built M and D from C, I and a turned C.
      .replace(/(?<![abd-z])l(?=[5-9]\d\d(?!\d))/g, '1')
      .replace(/ci[ↄɔ]/g, 'm')
      .replace(/i[ↄɔ]/g, 'd')
  );
}

/** "1967 [i.e. 1968]" means 1968, and "1950-1967 [i.e. 1968]" ends then. */
function corrected(text: string): string {
  return text
    .replace(/(?<=\d{4}-)\d{4},? ?[[(]?i\. ?e\.,? ?(?=\d{4}(?!-))/, '')
    .replace(/^.*\b(?:i\. ?e\.|that is)(?=.*\d{4})/, '');
}

const PRINTING =
  /\d{4}\]? \[?(?:printing|impression|imp\b|reprint)|\b(?:impr?\.|printed|reprinted) \d{4}/g;
const COPYRIGHT =
  /(?<!- ?[[<]?)(?:[©℗]|\b(?:c|p|pc|cop|copyright))\.? ?\d{4}(?:\]? ?- ?[[<]?[a-z©℗. ]{0,5}\d{0,4})?/g;

/** In "2001, 1993" the second year is the original's. */
const withoutOriginal = (text: string): string =>
  text.replace(/^(\[?(\d{4})\]?), ?(\d{4})\]?\.?$/, (whole, first: string, a: string, b: string) =>
    b < a ? first : whole,
  );

function readDate(typed: string): DateRange | undefined {
  const whole = corrected(simplified(typed));
  const unprinted = whole.replace(PRINTING, '');
  // A year of copyright counts only where there is none of publication, and one of printing last.
  for (const text of new Set([unprinted.replace(COPYRIGHT, ''), unprinted, whole])) {
    const range =
      gregorianRange(withoutOriginal(withoutEquivalents(withoutOtherCalendars(text)))) ??
      gregorianRange(inGregorianYears(text));
    if (range) return range;
  }
  return undefined;
}

/** Understands a date as catalogers write it, in any calendar. The text itself is kept as typed. */
export const understandDate: typeof readDate = memoize(readDate);

/** One number to sort a date by: the first day that it can mean, else the last. */
export function dateSortKey(typed: string | undefined): number | undefined {
  const range = typed === undefined ? undefined : understandDate(typed);
  return range?.earliest ?? range?.latest;
}

export function yearOf(typed: string | undefined): number | undefined {
  const key = dateSortKey(typed);
  return key === undefined ? undefined : Math.floor(key / 10_000);
}

/** A date from its digits. A month is named where its number would read as a year: 2003-06. */
export function writtenDate(year: string, month?: string, day?: string): string {
  const name = month && !day && month > year.slice(2) && MONTH_NAMES[Number(month) - 1];
  return name ? `${name} ${year}` : [year, month, day].filter(Boolean).join('-');
}

/** A structured date, YYYYMMDD, with hyphens for reading. Anything else stays as typed. */
export function displayDate(typed: string): string {
  return typed.replace(/^(\d{4})(0[1-9]|1[0-2])([0-3]\d)$/, '$1-$2-$3');
}
