// UNIMARC has the structure of MARC 21, and other meanings for nearly all its tags.
import type { DataField, MarcRecord } from '../record.ts';

export const UNIMARC_WARNING =
  'It is UNIMARC, not MARC 21. It is kept whole, but only its title (200) is described.';

/** The subfields of a 200, as those of a 245. */
const TITLE_CODES: Record<string, string> = { a: 'a', e: 'b', f: 'c', h: 'n', i: 'p' };

/** Its title is in a 200, and its 100 is coded data that opens with a date. */
export function isUnimarc({ fields }: MarcRecord): boolean {
  const has = (tag: string): boolean => fields.some((field) => field.tag === tag);
  if (has('245') || !has('200')) return false;
  return fields.some(
    (field) =>
      field.tag === '100' &&
      'subfields' in field &&
      field.subfields.some(([code, text]) => code === 'a' && /^[\d\s|#-]{8}/.test(text)),
  );
}

/** A record whose leader and control fields are as MARC 21 has them. */
export const codedView = (record: MarcRecord): MarcRecord => record;

/** Undefined for a bibliographic record. */
export function recordKind({ leader }: MarcRecord): 'authority' | 'holdings' | undefined {
  const type = leader.charAt(6);
  return type === 'z' ? 'authority' : /[uvxy]/.test(type) ? 'holdings' : undefined;
}

/** A field as MARC 21 would have it, if it is one that is read. Subfields keep their places. */
export function fromUnimarc(field: DataField): DataField | undefined {
  const { tag, subfields } = field;
  // UNIMARC has no 758, so one is from an export.
  if (tag === '758') return field;
  if (tag !== '200') return undefined;
  return {
    tag: '245',
    indicators: '0 ',
    subfields: subfields.map(([code, text]) => [TITLE_CODES[code] ?? '', text]),
  };
}
