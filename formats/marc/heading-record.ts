// An authority record for one heading, so that a heading from elsewhere can be read as imported ones are.
import type { EntityType } from '../../rules/entity.ts';
import type { DataField, MarcRecord, Subfield } from './record.ts';

export const HEADING_TAGS: Partial<Record<EntityType, string>> = {
  person: '100',
  'corporate-body': '110',
  conference: '111',
  concept: '150',
  place: '151',
  'genre-form': '155',
};

/** Its 008 says that the heading is established, and of the Library of Congress's subject headings. */
export function headingRecord(heading: DataField, ...others: DataField[]): MarcRecord {
  const genre = heading.tag === '155' && heading.subfields.length === 1;
  const scheme: Subfield[] = genre ? [['f', 'lcgft']] : [];
  return {
    leader: '00000nz  a2200000n  4500',
    fields: [
      { tag: '008', value: `000101n| az${genre ? 'z' : 'a'}nnaabn          |a aaa      ` },
      ...(genre ? [{ tag: '040', indicators: '  ', subfields: scheme }] : []),
      ...[heading, ...others].sort((a, b) => a.tag.localeCompare(b.tag)),
    ],
  };
}
