// A holdings record: the copies at one location, and which volumes they have.
import type { Holdings, IncomingValue } from '../../../rules/incoming/description.ts';
import { controlValue, type MarcRecord } from '../record.ts';
import { fieldsOf, firstOf, from, piecesOf, tagged, type Field } from './field.ts';
import { keysOf, localNumber } from './identifiers.ts';
import { addressesIn, holding, itemsIn } from './items.ts';

/** The element and subfields of each note. A first indicator of 0 marks some as private. */
const NOTES: Record<string, [element: string, codes: string]> = {
  506: ['restrictions', 'abcdef'],
  541: ['provenance', 'abcd'],
  561: ['provenance', 'a'],
  562: ['marks', 'abc'],
  563: ['note', 'a'],
  583: ['treatment', 'abcl'],
  843: ['note', 'abcdefmn'],
  845: ['note', 'abcd'],
};
const MAY_BE_PRIVATE = ['541', '561', '583'];

/** What is held, by the last digit of the tag. The main run needs no label. */
const PARTS: Record<string, string> = { 4: 'Supplement', 5: 'Index', 7: 'Supplement', 8: 'Index' };

/** An 863 under the captions of its 853, as "v. 1-4:no. 2 (1990-1993)". */
function enumeration(field: Field, fields: Field[]): string {
  const pattern = tagged(fields, `85${field.tag[2]}`).find(
    (one) => holding(one) === holding(field),
  );
  const levels = (codes: string): string =>
    piecesOf(field, codes)
      .map(({ code, text }) => {
        // A caption in parentheses is not for display.
        const caption = firstOf(pattern, code) ?? '';
        return /^[([]/.test(caption) ? text : `${caption} ${text}`.trim();
      })
      .join(':');
  const [numbers, dates] = [levels('abcdef'), levels('ijkl')];
  return numbers && dates ? `${numbers} (${dates})` : numbers || dates;
}

function valuesIn(field: Field, fields: Field[]): IncomingValue[] {
  const { tag, ind1 } = field;
  if (tag === '856') return addressesIn(field);
  if (/^86[3-8]$/.test(tag)) {
    const coded = tag < '866';
    const extent = coded ? enumeration(field, fields) : firstOf(field, 'a');
    const text = [extent, firstOf(field, 'z')].filter(Boolean).join('; ');
    const designation = PARTS[tag.charAt(2)];
    const value = { element: 'holdings', text, ...(designation && { designation }) };
    return text ? [from(field, piecesOf(field, coded ? 'abcdefijklz' : 'az'), value)] : [];
  }
  const [element, codes = ''] =
    ind1 === '0' && MAY_BE_PRIVATE.includes(tag) ? [] : (NOTES[tag] ?? []);
  const pieces = piecesOf(field, codes);
  const text = pieces.map((piece) => piece.text).join(' ');
  return element && text ? [from(field, pieces, { element, text })] : [];
}

export function holdingsIn(record: MarcRecord, source: string): Holdings {
  const fields = fieldsOf(record);
  const [agency, controlNumber] = ['003', '004'].map((tag) => controlValue(record, tag)?.trim());
  const [first = [], ...others] = itemsIn(fields);
  const numbers = controlNumber
    ? [localNumber(source, controlNumber), ...keysOf(agency ? [`(${agency})${controlNumber}`] : [])]
    : [];
  const whole = fields.flatMap((field) => valuesIn(field, fields));
  return { controlNumber, numbers, items: [[...first, ...whole], ...others] };
}
