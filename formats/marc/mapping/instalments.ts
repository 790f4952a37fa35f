// A record with more copies than one change can describe. It is logged whole, and its copies
// follow in instalments: small records that repeat its item fields.
import { hash } from 'node:crypto';
import type { Copies, IncomingValue } from '../../../rules/incoming/description.ts';
import type { MarcRecord } from '../record.ts';
import { publicFields } from './copy-notes.ts';
import { fieldsOf, type Field } from './field.ts';
import { listedCopiesIn, shelvedCopiesIn } from './item-fields.ts';

const MOST_COPIES = 200;
const INSTALMENTS = 16;

/** If so, only the first copy stays with the record, since its owners (7XX $5) need one. */
export const isContinued = (fields: Field[]): boolean =>
  fields.length > MOST_COPIES && listedCopiesIn(fields).length > MOST_COPIES;

/** It goes by barcode, so that a copy is in the same instalment of every version of its record. */
function instalmentOf(copy: IncomingValue[]): number {
  const barcode = copy.find(({ element }) => element === 'barcode');
  const marks = (barcode ? [barcode] : copy).map(({ text }) => text).join();
  return hash('sha256', marks, 'buffer')[0]! % INSTALMENTS;
}

/** `digest` is the record's own, by which an instalment finds its manifestation. */
export function instalment(
  { leader }: MarcRecord,
  digest: string,
  fields: MarcRecord['fields'] = [],
): MarcRecord {
  return { leader, fields: [{ tag: '004', value: digest }, ...fields] };
}

/** The item fields of each instalment, by its number. Most records have none. */
export function instalmentsOf(record: MarcRecord): Map<number, MarcRecord['fields']> {
  const fields = record.fields.length > MOST_COPIES ? fieldsOf(record) : [];
  const copies = isContinued(fields) ? shelvedCopiesIn(fields).copies : [];
  const places = new Map<number, Set<number | undefined>>();
  for (const copy of copies.slice(1)) {
    const number = instalmentOf(copy);
    const held = places.get(number) ?? new Set();
    for (const { field } of copy) places.set(number, held.add(field));
  }
  return new Map(
    [...places].map(([number, held]) => [number, record.fields.filter((_one, i) => held.has(i))]),
  );
}

export function copiesIn(record: MarcRecord): Copies {
  const [link] = record.fields;
  const { copies } = shelvedCopiesIn(publicFields(record, fieldsOf(record)));
  return { of: link && 'value' in link ? link.value : '', copies };
}
