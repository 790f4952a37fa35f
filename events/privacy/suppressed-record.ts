// A logged record without the text of its suppressed fields.
import type { SourceRecord } from '../schemas/events.ts';

const SUPPRESSED = '[Suppressed]';

/** The record's number, by which a corrected version replaces it, and its coded fields. */
const KEPT_TAGS = /^00[135-8]$/;

/** Each field and subfield keeps its place, by which the record says what it supplied. */
export function suppressedRecord(
  { original, ...record }: SourceRecord,
  places: readonly number[],
): SourceRecord {
  const hidden = new Set(places);
  const fields = record.marc.fields.map((field, place) => {
    if (!hidden.has(place) || KEPT_TAGS.test(field.tag)) return field;
    if ('value' in field) return { ...field, value: SUPPRESSED };
    const subfields = field.subfields.map(([code]): [string, string] => [code, SUPPRESSED]);
    return { ...field, subfields };
  });
  const grouping = { reason: 'evidence that is suppressed', keys: [] };
  return { ...record, marc: { ...record.marc, fields }, grouping };
}
