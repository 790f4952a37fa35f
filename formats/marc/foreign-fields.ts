// The fields of another library's record that are about that library, and not about the publication.
import { isUnimarc } from './dialect.ts';
import type { AnyField, MarcRecord } from './record.ts';

/** Local fields, holdings, local call numbers, and notes on one copy's history. */
const MARC21 = /^(?:9..|[056]9.|049|541|56[1-3]|58[345]|84[1-5]|85[0-5]|86.|87.)$/;
const UNIMARC = /^(?:9..|.9.|..9|31[678]|85[02])$/;

function isForeign(field: AnyField, tags: RegExp): boolean {
  if (!('subfields' in field)) return tags.test(field.tag);
  const has = (code: string): string | undefined =>
    field.subfields.find(([one]) => one === code)?.[1];
  // Another Collocate names the work as it has it, which need not be as this catalog does.
  if (field.tag === '758' && /^\(Collocate\)/.test(has('0') ?? '')) return true;
  // A $5 names the institution that the field applies to.
  return (
    tags.test(field.tag === '880' ? (has('6')?.slice(0, 3) ?? '') : field.tag) ||
    has('5') !== undefined
  );
}

export function withoutForeignFields(record: MarcRecord): MarcRecord {
  const tags = isUnimarc(record) ? UNIMARC : MARC21;
  return { ...record, fields: record.fields.filter((field) => !isForeign(field, tags)) };
}
