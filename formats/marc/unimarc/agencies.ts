// UNIMARC cites other records by bare numbers. They count only where it is known whose they are.
import { controlValue, type MarcRecord } from '../record.ts';

/** How each agency shows in a record's 001, 003 or 801, and how it writes a record's number. */
const AGENCIES: Record<string, { named: RegExp; number: RegExp }> = {
  FrPBN: { named: /\bFRBNF\d|catalogue\.bnf\.fr/, number: /^(?:FRBNF(\d{8})\w*|(\d{8}))$/ },
  IdRef: { named: /\babes\b|\b(?:sudoc|idref)\.fr/i, number: /^(?:PPN ?)?(\d{8}[\dX])$/ },
  ItRI: { named: /\bIT\\ICCU\\/, number: /^IT\\ICCU\\(\w+\\\d+)$/ },
};

export function agencyOf(record: MarcRecord): string | undefined {
  const origins = record.fields.flatMap((field) =>
    field.tag === '801' && 'subfields' in field ? field.subfields.map(([, text]) => text) : [],
  );
  // A record's own numbers tell more than the agencies that it has passed through.
  const own = [controlValue(record, '001'), controlValue(record, '003')];
  const naming = (texts: unknown[], order: string[]) =>
    order.find((agency) => AGENCIES[agency]!.named.test(texts.join(' ')));
  const all = Object.keys(AGENCIES);
  return naming(own, all) ?? naming(origins, all.toReversed());
}

/** A library that copies Sudoc's records may put its own numbers in them, which fail this check. */
function isPpn(number: string): boolean {
  const digits = [...number].map((digit) => (digit === 'X' ? 10 : Number(digit)));
  return digits.reduce((sum, digit, i) => sum + digit * (9 - i), 0) % 11 === 0;
}

/** A number as MARC 21 would cite it, or the empty string if it could be anyone's. */
export function citedNumber(text: string, agency: string | undefined): string {
  const by = text.startsWith('FRBNF') ? 'FrPBN' : agency;
  const number = (by && AGENCIES[by]!.number.exec(text)?.slice(1).join('')) ?? '';
  return number && (by !== 'IdRef' || isPpn(number)) ? `(${by})${number}` : '';
}
