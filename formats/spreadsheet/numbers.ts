// Numbers, and what spreadsheet programs do to them.
import { checkDigit } from '../../rules/text/standard-numbers.ts';
import type { Warn } from '../marc/fields.ts';
import type { Subfield } from '../marc/record.ts';

const SCIENTIFIC = /^\d([.,]\d+)?E\+\d{1,3}$/i;
const ADVICE = 'Format the column as text, and enter it again.';

/** Whether a long number still has its digits. If not, it says so. */
export function isWhole(what: string, text: string, warn: Warn): boolean {
  if (!SCIENTIFIC.test(text)) return true;
  warn(`The ${what} ${text} was shortened by a spreadsheet program, and is not used. ${ADVICE}`);
  return false;
}

/** A column of numbers with gaps in it is often written with decimals. */
export const withoutDecimals = (text: string): string => text.replace(/^(\d+)\.0+$/, '$1');

export const checks = (digits: string): boolean => digits.endsWith(checkDigit(digits.slice(0, -1)));

/** The subfields of an 020. What is no ISBN goes in $z, where nothing will match on it. */
export function isbnFrom(text: string, warn: Warn): Subfield[] {
  if (!isWhole('ISBN', text, warn)) return [['z', text]];
  const bare = withoutDecimals(text).replace(/^ISBN(-1[03])?:? ?/i, '');
  const [, written = '', rest = ''] = /^(\d[\d \p{Pd}]*(?:X\b)?)(.*)$/iu.exec(bare) ?? [];
  let isbn = written.replace(/[^\dX]/gi, '').toUpperCase();
  if (/^\d{7,9}$/.test(bare) && checks(isbn.padStart(10, '0'))) {
    isbn = isbn.padStart(10, '0');
    warn(`The ISBN ${text} had lost its opening zeros, and was read as ${isbn}.`);
  }
  if (isbn.length !== 10 && isbn.length !== 13) {
    warn(`“${text.slice(0, 40)}” is not an ISBN, which has 10 or 13 digits.`);
    return [['z', text]];
  }
  if (/^97[89]\d+0{5}$/.test(isbn) && !checks(isbn)) {
    warn(`The ISBN ${text} was rounded by a spreadsheet program, and is not used. ${ADVICE}`);
    return [['z', text]];
  }
  const qualifier = rest.trim().replace(/^\((.*)\)$/, '$1');
  return qualifier
    ? [
        ['a', isbn],
        ['q', qualifier],
      ]
    : [['a', isbn]];
}

/** The year in a date. Which of its other numbers is the month never matters. */
export function yearIn(date: string, warn: Warn): string | undefined {
  const year = /(?<!\d)(?:1\d|20)\d\d(?=(?:[01]\d[0-3]\d)?(?!\d))/.exec(date)?.[0];
  if (year) return year;
  if (/^\d{5}$/.test(date)) {
    warn(`The date ${date} may be a spreadsheet's count of days. It is kept as written.`);
  } else if (/^(\d\d?[-/.])?\w{1,3}[-/.]\d\d$/.test(date)) {
    warn(`The date ${date} does not give its century. It is kept as written.`);
  }
  return undefined;
}
