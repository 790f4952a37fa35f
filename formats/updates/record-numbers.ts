// The other ways in which a record's number may be written, and the numbers that it once had.
import type { MarcRecord } from '../marc/record.ts';

const MOST_DIGITS = 16;

/** A number with and without its leading zeros, OCLC's prefixes and an agency in parentheses. */
export function formsOf(number: string): string[] {
  const bare = number.replace(/^\(.+?\)\s*/, '');
  const digits = /^(?:ocm|ocn|on)?0*(\d+)$/i.exec(bare)?.[1];
  if (!digits) {
    // The Library of Congress pads the prefix of a number to two or three characters.
    const [, prefix, serial] = /^([a-z]{1,3}) *(\d{8,10})$/.exec(bare) ?? [];
    const padded = prefix ? [1, 2, 3].map((width) => prefix.padEnd(width) + serial) : [];
    return [...new Set([number, bare, ...padded])];
  }
  const padded = Array.from({ length: MOST_DIGITS }, (_, i) => digits.padStart(i + 1, '0'));
  const prefixed = [`ocm${digits.padStart(8, '0')}`, `ocn${digits}`, `on${digits}`];
  return [...new Set([number, ...padded, ...prefixed, `(OCoLC)${digits}`])];
}

/** A number as "(agency)number", if it shows by itself whose it is. */
export function withAgency(number: string): string | undefined {
  if (/^(ocm|ocn|on)\d+$/i.test(number)) return `(OCoLC)${number}`;
  return number.startsWith('(') ? number : undefined;
}

/** What comes before the record's own part of an OAI-PMH identifier, and that part. */
export function partsOfHarvested(identifier: string): [repository: string, number: string] {
  const at = Math.max(identifier.lastIndexOf(':'), identifier.lastIndexOf('/')) + 1;
  return [identifier.slice(0, at), identifier.slice(at)];
}

/** The numbers of the records that this one has taken the place of, each as "(agency)number". */
export function formerNumbersOf({ fields }: MarcRecord): string[] {
  return fields.flatMap((field) => {
    if (!('subfields' in field) || (field.tag !== '019' && field.tag !== '035')) return [];
    return field.subfields.flatMap(([code, text]) => {
      if (field.tag === '019') return code === 'a' && /^\d+$/.test(text) ? `(OCoLC)${text}` : [];
      return code === 'z' && text.startsWith('(') ? text : [];
    });
  });
}
