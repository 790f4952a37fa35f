// Tells ISBNs, ISSNs and other numbers apart by their form, and parts those that share a cell.
import type { Warn } from '../../marc/fields.ts';
import type { Cell } from '../cells.ts';
import { checks, isWhole, withoutDecimals } from '../numbers.ts';
import type { Reading } from '../readings.ts';
import { MOST_PARSED, rewrite, type Step } from './step.ts';

const ISBN =
  /^(?:ISBN(?:-1[03])?:? ?)?(?:97[89](?:[ \p{Pd}]?\d){10}|\d(?:[ \p{Pd}]?\d){8}[ \p{Pd}]?[\dX])(?: ?[(:].*)?$/iu;
const ISSN = /^(?:ISSN:? ?)?(\d{4}-\d{3}[\dX])(?: \(.*\))?$/i;
const DOI = /^(?:doi: ?|https?:\/\/(?:dx\.)?doi\.org\/)?(10\.\d{4,9}\/\S+)$/i;
const OCLC = /^(?:\(OCoLC\) ?|oclc: ?)?(?:oc[mn]|on)?(\d+)$/i;
const NONE = /^(?:n\/?a|none|no isbn|-+|0)?$/i;

/** An ISSN that was kept as a number has lost its hyphen, and any opening zeros. */
function issnFrom(text: string): string | undefined {
  const digits = /^\d{4,7}[\dX]$/i.test(text) && text.toUpperCase().padStart(8, '0');
  return digits && checks(digits) ? `${digits.slice(0, 4)}-${digits.slice(4)}` : undefined;
}

function recognized(
  text: string,
  { header, reading }: Cell,
  warn: Warn,
): [Reading | undefined, string] {
  const [issn, doi, oclc] = [ISSN, DOI, OCLC].map((pattern) => pattern.exec(text)?.[1]);
  if (reading === 'doi') return doi ? ['doi', doi] : [undefined, text];
  if (reading === 'oclc')
    return isWhole('OCLC number', text, warn) && oclc ? ['oclc', oclc] : [undefined, text];
  if (issn) return ['issn', issn];
  if (ISBN.test(text) && (reading !== 'identifier' || isVouched(text, header)))
    return ['isbn', text];
  if (reading === 'issn') return ['issn', issnFrom(text) ?? text];
  if (reading === 'isbn') return ['isbn', text];
  if (doi) return ['doi', doi];
  if (oclc && /oc/i.test(text)) return ['oclc', oclc];
  if (/^https?:\/\/\S+$/.test(text)) return ['url', text];
  if (/^\d{12,13}$/.test(text) && checks(text.padStart(13, '0'))) return ['ean', text];
  const unhyphenated = /issn|_identifier/i.test(header) && text.length === 8 && issnFrom(text);
  if (unhyphenated) return ['issn', unhyphenated];
  const damaged =
    /^\d[.,]\d+E\+\d+$/i.test(text) || (/^\d{7,9}$/.test(text) && checks(text.padStart(10, '0')));
  return [damaged && /isbn|ean|_identifier/i.test(header) ? 'isbn' : undefined, text];
}

/** In a column of any identifiers, ten digits are an ISBN only if something says so. */
const isVouched = (text: string, header: string): boolean =>
  /isbn/i.test(header + text) || checks(text.replace(/[(:].*|[^\dX]/gi, '').toUpperCase());

function valuesIn({ text, reading }: Cell): string[] {
  if (reading === 'doi') return [text];
  const values = text
    .split(/[|;\n]|, (?![^()]*\))|,(?=[\d-]{9}|\w+:)/)
    .map((value) => value.trim().replace(/^\[(.*)\]$|^"|"$/g, '$1'));
  // Spaces may part several numbers, or the groups of one.
  return values.flatMap((value) => {
    const words = value.split(/ +(?=[\d-]{8}[\dX])/i);
    return words.every((word) => ISBN.test(word) || ISSN.test(word)) ? words : value;
  });
}

export const sortNumbers: Step = (cells, { warn }) => {
  const seen = new Set<string>();
  return rewrite(cells, ['isbn', 'issn', 'doi', 'oclc', 'identifier'], (cell) => {
    if (cell.text.length > 10 * MOST_PARSED) return cell;
    const found = valuesIn(cell)
      .filter((value) => !NONE.test(value))
      .map((value) => recognized(withoutDecimals(value), cell, warn));
    if (found.length > 0 && found.every(([reading]) => !reading))
      return { ...cell, reading: undefined };
    return found.flatMap(([reading, text]) => {
      const key = `${reading} ${text.replace(/^isbn:?|[ -]/gi, '')}`;
      if (seen.has(key)) return [];
      seen.add(key);
      return { ...cell, reading, text, single: true };
    });
  });
};
