// The copies that a bibliographic record carries within it.
import type { ProposedValue } from '../../../rules/proposal.ts';
import { firstOf, from, piecesOf, tagged, type Field } from './field.ts';

type Layout = Record<string, string>;

/** For each field, the subfields of each element. 952 is Koha's, and 999 Symphony's. */
const LAYOUTS: Record<string, Layout> = {
  852: { location: 'abc', 'call-number': 'khijlm', 'copy-number': 't', barcode: 'p', note: 'z' },
  876: { 'copy-number': 't', barcode: 'p', note: 'z' },
  952: { location: 'bc', 'call-number': 'o', 'copy-number': 't', barcode: 'p', note: 'z' },
  999: { location: 'ml', 'call-number': 'a', 'copy-number': 'c', barcode: 'i' },
};

/** Other systems use the local tags for other things, so these must be there too. */
const REQUIRED: Record<string, string> = { 952: 'op', 999: 'i' };

function valuesIn(field: Field | undefined): ProposedValue[] {
  if (!field) return [];
  return Object.entries(LAYOUTS[field.tag]!).flatMap(([element, codes]) => {
    const pieces = piecesOf(field, codes);
    const text = pieces.map((piece) => piece.text).join(element === 'location' ? ', ' : ' ');
    return text ? from(field, pieces, { element, text }) : [];
  });
}

export function itemsIn(fields: Field[]): ProposedValue[][] {
  const [shelves, copies] = [tagged(fields, '852'), tagged(fields, '876')];
  const holding = (field: Field): string | undefined => firstOf(field, '8')?.split('.')[0];
  const shelfOf = (copy: Field, i: number): Field | undefined =>
    (holding(copy) !== undefined && shelves.find((shelf) => holding(shelf) === holding(copy))) ||
    (shelves.length === copies.length ? shelves[i] : shelves.length === 1 ? shelves[0] : undefined);
  const shelved = new Set(copies.map(shelfOf));
  const local = tagged(fields, '952 999').filter((field) => firstOf(field, REQUIRED[field.tag]!));
  return [
    ...copies.map((copy, i) => [...valuesIn(copy), ...valuesIn(shelfOf(copy, i))]),
    ...[...shelves.filter((shelf) => !shelved.has(shelf)), ...local].map(valuesIn),
  ].filter((values) => values.length > 0);
}
