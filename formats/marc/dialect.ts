// Tells UNIMARC from MARC 21. They have one structure, and other meanings for nearly all tags.
import { controlValue, type DataField, type MarcRecord } from './record.ts';

export type UnimarcFormat = 'bibliographic' | 'authority' | 'holdings';

/** Coded data: a date, often damaged or left blank, and then more codes than a name has digits. */
const PROCESSING_DATA = /^(?:[\d\s|#-]{8}|\d{4}).{8}/;
/** The fields that a record of copies alone may have. */
const COPY_TAGS = /^(?:004|899|915|930|955|995)$/;

const LONGEST_LOCAL_008 = 8;

const opens = (fields: DataField[], tag: string, pattern: RegExp): boolean =>
  fields.some(
    (field) =>
      field.tag === tag &&
      field.subfields.some(([code, text]) => code === 'a' && pattern.test(text)),
  );

/** Undefined for MARC 21. No one sign is enough, since any field may be missing or damaged. */
export function unimarcFormatOf(record: MarcRecord): UnimarcFormat | undefined {
  const { leader, fields } = record;
  const has = (tag: string): boolean => fields.some((field) => field.tag === tag);
  const ofHeading = /[xyz]/.test(leader.charAt(6));
  // Sudoc and some converters give UNIMARC an 008 of a few letters.
  const fixed = (controlValue(record, '008')?.length ?? 0) > LONGEST_LOCAL_008;
  // An authority record's 245 is a name with a collective title.
  if (has('245') ? fixed || !ofHeading : fixed && !has('200')) return undefined;
  const data = fields.filter((field) => 'subfields' in field);
  const coded =
    opens(data, '100', PROCESSING_DATA) || opens(data, '101', /^[a-z]{3}\.?$/) || has('801');
  const labelled = /^45[0 ] ?$/.test(leader.slice(20));
  if (has('004') && has('252')) return 'holdings';
  if (ofHeading) {
    const headed = data.some(({ tag }) => /^2[0-8]\d$/.test(tag));
    const named = data.some(({ tag }) => /^1(?:00|1[01]|30|5[015]|8\d)$/.test(tag));
    const found = coded || (headed ? !named : labelled && data.length === 0);
    return found && !has('004') && !has('852') ? 'authority' : undefined;
  }
  if (/[uv]/.test(leader.charAt(6))) return undefined;
  if (has('200')) return coded || labelled || !fixed ? 'bibliographic' : undefined;
  const copies = has('004') && fields.every(({ tag }) => COPY_TAGS.test(tag)) && data.length > 0;
  return coded || copies || (labelled && has('004')) ? 'bibliographic' : undefined;
}

export const isUnimarc = (record: MarcRecord): boolean => unimarcFormatOf(record) !== undefined;
