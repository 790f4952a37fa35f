// ISO 2709 in UTF-8. Lengths count bytes.
import type { AnyField, DataField, MarcRecord, Subfield } from '../../record.ts';
import { BY_POSITION, tidyFields, tidyLeader } from './tidy.ts';

const [MOST_FIELD, MOST_RECORD] = [9_999, 99_999];
const [END_OF_RECORD, END_OF_FIELD, SUBFIELD] = ['\x1d', '\x1e', '\x1f'];
/** Leaves room beside a piece of text for the indicators, its code, a $6 and the terminator. */
const MOST_TEXT = MOST_FIELD - 100;

/** A record that the form cannot hold. The message continues a sentence that names the record. */
export class TooLong extends Error {}

const bytes = (text: string): number => Buffer.byteLength(text);
const padded = (number: number, width: number): string => String(number).padStart(width, '0');
const without = (text: string, ...marks: string[]): string =>
  marks.reduce((rest, mark) => rest.replaceAll(mark, ' '), text);

function bodyOf(field: AnyField): string {
  const text =
    'value' in field
      ? field.value
      : field.subfields.reduce(
          (sum, [code, value]) => sum + SUBFIELD + code + without(value, SUBFIELD),
          field.indicators,
        );
  return without(text, END_OF_FIELD, END_OF_RECORD) + END_OF_FIELD;
}

/** Cuts between the titles of a contents note, else between words, else between characters. */
function pieces(text: string): string[] {
  if (bytes(text) <= MOST_TEXT) return [text];
  const { read } = new TextEncoder().encodeInto(text, new Uint8Array(MOST_TEXT));
  const head = text.slice(0, read);
  const [end, next] = [
    [head.lastIndexOf('-- ') + 2, 1],
    [head.lastIndexOf(' '), 1],
    [read, 0],
  ].find(([at]) => at! > read / 2) as [number, number];
  return [text.slice(0, end), ...pieces(text.slice(end + next))];
}

/** A field that is too long goes on in further fields with its tag. */
function split(field: DataField): DataField[] {
  if (bytes(bodyOf(field)) <= MOST_FIELD) return [field];
  // Only the first can be the partner of another field, but every 880 must say what it stands for.
  const link = field.tag === '880' && field.subfields.find(([code]) => code === '6')?.[1];
  const opening: Subfield[] = link ? [['6', link.slice(0, 40).replace(/-\d+/, '-00')]] : [];
  const parts: DataField[] = [{ ...field, subfields: [] }];
  let size = 3;
  for (const [code, whole] of field.subfields) {
    for (const [i, text] of pieces(whole).entries()) {
      size += bytes(text) + 2;
      if (size > MOST_FIELD || i > 0) {
        parts.push({ ...field, subfields: [...opening] });
        size = bytes(bodyOf(parts.at(-1)!)) + bytes(text) + 2;
      }
      parts.at(-1)!.subfields.push([code, text]);
    }
  }
  return parts;
}

export function toIso2709(record: MarcRecord): string {
  const fields = tidyFields(record, BY_POSITION).flatMap<AnyField>((field) =>
    'value' in field ? field : split(field),
  );
  let [directory, data, offset] = ['', '', 0];
  for (const field of fields) {
    const body = bodyOf(field);
    const length = bytes(body);
    if (length > MOST_FIELD) throw new TooLong(`has a ${field.tag} of more than 9,999 bytes`);
    directory += field.tag + padded(length, 4) + padded(offset, 5);
    data += body;
    offset += length;
  }
  const base = 24 + fields.length * 12 + 1;
  const length = base + offset + 1;
  if (length > MOST_RECORD) {
    throw new TooLong(`takes ${length.toLocaleString('en')} bytes, and ISO 2709 holds 99,999`);
  }
  const leader = tidyLeader(record.leader);
  const head = padded(length, 5) + leader.slice(5, 12) + padded(base, 5) + leader.slice(17);
  return head + directory + END_OF_FIELD + data + END_OF_RECORD;
}
