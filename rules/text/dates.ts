import { memoize } from './memoize.ts';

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

/** Ways to write one date, the more exact first. */
const READINGS: Reading[] = [
  // 1135-1204 is a span of years, not a day in December.
  [
    '(?!1[0-2]\\d\\d-1\\d{3})(\\d{4})-?(0[1-9]|1[0-2])-?([0-3]\\d)',
    ([y = '', m, d]) => point(y, m, d),
  ],
  [`${MONTH} (\\d{1,2})(?:-\\d{1,2})?,? (\\d{4})`, ([m, d, y = '']) => point(y, monthNumber(m), d)],
  [`(?:(\\d{1,2}) )?${MONTH},? (\\d{4})`, ([d, m, y = '']) => point(y, monthNumber(m), d)],
  [
    '(\\d{4})[-/](\\d\\d)',
    ([year = '', tail = '']) =>
      // 1939-40 is two years; 1986-01 is a month.
      tail > year.slice(2) || tail > '12' || tail === '00'
        ? { ...point(year), latest: point(yearEnding(year, tail)).latest }
        : point(year, tail),
  ],
  ['(\\d{4}|[12]\\d\\d[-ux?]|[12]\\d[-ux?]{2})', ([year = '']) => point(year)],
  ['(\\d{1,2})(?:st|nd|rd|th) cent', ([century]) => point(`${Number(century) - 1}--`)],
];

function yearEnding(from: string, tail: string): string {
  return `${Number(from.slice(0, 2)) + (tail < from.slice(2) ? 1 : 0)}${tail}`;
}

const PATTERNS = READINGS.map(
  ([pattern, read]) => [new RegExp(`(?<!\\d)${pattern}(?!\\d)`, 'g'), read] as const,
);

function readDate(typed: string): DateRange | undefined {
  // "1967 [i.e. 1968]" means 1968.
  let rest = typed.toLowerCase().replace(/^.*\bi\. ?e\.(?=.*\d{4})/, '');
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
  if (/not before|(?<!not )after|#[\]?]*-[\s\].>]*$/.test(rest)) return { earliest };
  if (/not after|before|^[\s[]*-/.test(rest)) return { latest };
  return { earliest, latest };
}

/** Understands a date as catalogers write it. The text itself is always kept as typed. */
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
