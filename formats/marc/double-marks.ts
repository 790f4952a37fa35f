// A tie or tilde over two letters can be written as two halves, as MARC-8 must, or as one mark.
// NFC leaves both forms, so without this a record would differ between its serializations.
import type { MarcRecord } from './record.ts';

const HALF = /[\ufe20\ufe22]/;
const TIE = /\ufe20(\p{M}{0,4}\P{M}\p{M}{0,4}?)\ufe21/gu;
const TILDE = /\ufe22(\p{M}{0,4}\P{M}\p{M}{0,4}?)\ufe23/gu;

function joined(text: string): string {
  if (!HALF.test(text)) return text;
  return text.replace(TIE, '\u0361$1').replace(TILDE, '\u0360$1').normalize('NFC');
}

/** Makes each pair of halves one mark. A half with no partner stays. */
export function joinDoubleMarks({ fields }: MarcRecord): void {
  for (const field of fields) {
    if ('value' in field) field.value = joined(field.value);
    else for (const subfield of field.subfields) subfield[1] = joined(subfield[1]);
  }
}
