// The dates that a record gives only in its codes.
import type { IncomingValue } from '../../../rules/incoming/description.ts';
import { yearOf } from '../../../rules/text/dates.ts';
import type { Coded } from './codes.ts';
import { firstOf, inferredFrom, tagged, type Field } from './field.ts';

const YEAR = /^(?:1\d|20)(?:\d[\du]|uu)$/;

/** The date of publication, for a record that transcribes none. */
export function suppliedDate(fields: Field[], { fixed }: Coded): IncomingValue[] {
  const type = fixed.charAt(6);
  const [first, last] = [fixed.slice(7, 11), fixed.slice(11, 15)].map((year) =>
    YEAR.test(year) ? year : undefined,
  );
  const supplied = (text: string): IncomingValue => ({ element: 'date', text, supplied: true });
  if (!first || type === 'b' || type === 'n') {
    const distributed = tagged(fields, '264').find(({ ind2 }) => ind2 === '2');
    const year = yearOf(firstOf(distributed, 'c'));
    return year ? [inferredFrom(distributed!, supplied(String(year)))] : [];
  }
  const [from, to] = [first.replaceAll('u', '0'), (last ?? first).replaceAll('u', '9')];
  if (/[cdikmu]/.test(type)) {
    const exact = (year = ''): string => (year.includes('u') ? '' : year);
    return exact(first) ? [supplied(first === last ? first : `${first}-${exact(last)}`)] : [];
  }
  const end = type === 'q' ? to : first.replaceAll('u', '9');
  return [supplied(from === end ? from : `between ${from} and ${end}`)];
}

/** When a serial began, if this is the record of its first title. */
export function serialBeginning(fields: Field[], { serial, year }: Coded): IncomingValue[] {
  const first = serial && year && tagged(fields, '780').length === 0;
  return first ? [{ element: 'date', text: String(year) }] : [];
}
