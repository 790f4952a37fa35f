// The copies that a holdings record describes, or that a bibliographic record carries within it.
import type { IncomingValue } from '../../../rules/incoming/description.ts';
import { firstOf, from, piecesOf, tagged, type Field } from './field.ts';

type Layout = Record<string, string>;

/** For each field, the subfields of each element. 952 is Koha's, and 949 and 999 Symphony's. */
const LAYOUTS: Record<string, Layout> = {
  852: { location: 'abc', 'call-number': 'khijlm', 'copy-number': 't', barcode: 'p', note: 'z' },
  876: { 'copy-number': 't', barcode: 'p', note: 'z' },
  949: { location: 'ml', 'call-number': 'a', 'copy-number': 'c', barcode: 'i' },
  952: {
    location: 'bc',
    'call-number': 'o',
    'copy-number': 't',
    barcode: 'p',
    note: 'z',
    holdings: 'h',
    url: 'u',
  },
  999: { location: 'ml', 'call-number': 'a', 'copy-number': 'c', barcode: 'i' },
};

/** Other systems use the local tags for other things, so these must be there too. */
const REQUIRED: Record<string, string> = { 949: 'i', 952: 'op', 999: 'i' };

function valuesIn(field: Field | undefined): IncomingValue[] {
  if (!field) return [];
  return Object.entries(LAYOUTS[field.tag] ?? LAYOUTS[876]!).flatMap(([element, codes]) => {
    const pieces = piecesOf(field, codes);
    const text = pieces.map((piece) => piece.text).join(element === 'location' ? ', ' : ' ');
    return text ? from(field, pieces, { element, text }) : [];
  });
}

/** The number in $8 that ties a field to the others about one holding. */
export const holding = (field: Field): string | undefined => firstOf(field, '8')?.split('.')[0];

export function itemsIn(fields: Field[]): IncomingValue[][] {
  const [shelves, copies] = [tagged(fields, '852'), tagged(fields, '876 877 878')];
  const shelfOf = (copy: Field, i: number): Field | undefined =>
    (holding(copy) !== undefined && shelves.find((shelf) => holding(shelf) === holding(copy))) ||
    (shelves.length === copies.length ? shelves[i] : shelves.length === 1 ? shelves[0] : undefined);
  const shelved = new Set(copies.map(shelfOf));
  const local = tagged(fields, '949 952 999').filter((field) =>
    firstOf(field, REQUIRED[field.tag]!),
  );
  return [
    ...copies.map((copy, i) => [...valuesIn(copy), ...valuesIn(shelfOf(copy, i))]),
    ...[...shelves.filter((shelf) => !shelved.has(shelf)), ...local].map(valuesIn),
  ].filter((values) => values.length > 0);
}

export function addressesIn(field: Field): IncomingValue[] {
  const designation = firstOf(field, '3y')?.slice(0, 200);
  return piecesOf(field, 'u').map((piece) =>
    from(field, [piece], { element: 'url', text: piece.text, ...(designation && { designation }) }),
  );
}

export const ONLINE = 'Online';

/** An 856 that leads to the resource itself, not to a version or a review of it, is a copy. */
export function onlineCopyIn(fields: Field[]): IncomingValue[] {
  const addresses = tagged(fields, '856')
    .filter(({ ind2 }) => ind2 === '0')
    .flatMap(addressesIn);
  return addresses.length > 0 ? [{ element: 'location', text: ONLINE }, ...addresses] : [];
}
