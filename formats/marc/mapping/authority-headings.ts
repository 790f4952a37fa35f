// The 1XX, 4XX and 5XX of an authority record, read as the bibliographic fields that use them.
import type { IncomingEntity } from '../../../rules/incoming/description.ts';
import { SCHEME_BY_THESAURUS } from '../coded-terms.ts';
import { controlValue, type MarcRecord } from '../record.ts';
import { firstOf, tagged, type Field } from './field.ts';
import { schemeCoded, subjectIn } from './subjects.ts';
import { codedView } from './unimarc.ts';

/** By the last two digits of the tag. A medium of performance (X62) is a topic here. */
const SUBJECT_TAGS: Record<string, string> = {
  '00': '600',
  10: '610',
  11: '611',
  30: '630',
  47: '647',
  48: '648',
  50: '650',
  51: '651',
  55: '655',
  62: '650',
};

/** A subdivision (X8X) is the entity that a subject string links to, by its first subfield. */
const SUBDIVISION_TAGS: Record<string, string> = { v: '650', x: '650', y: '648', z: '651' };

/** By the prefix of the 010, for a record that does not say. */
const SCHEME_BY_PREFIX: Record<string, string> = { gf: 'LCGFT', mp: 'lcmpt', sj: 'CYAC' };

export function schemeIn(record: MarcRecord, fields: Field[]): string {
  // Places in the name file are used as subject headings too.
  const coded = SCHEME_BY_THESAURUS[controlValue(codedView(record), '008')?.charAt(11) ?? ''];
  const named = firstOf(tagged(fields, '040')[0], 'f');
  const number = firstOf(tagged(fields, '010')[0], 'a');
  const numbered = number && (SCHEME_BY_PREFIX[number.slice(0, 2)] ?? 'LCSH');
  return coded ?? (named || !numbered ? schemeCoded(named) : numbered);
}

export function headingIn(field: Field, scheme: string): IncomingEntity | undefined {
  const ending = field.tag.slice(1);
  if (/^8[0125]$/.test(ending)) {
    const first = field.pieces.find(({ code }) => code in SUBDIVISION_TAGS);
    const pieces = field.pieces.map((one) => (one === first ? { ...one, code: 'a' } : one));
    return (
      first &&
      subjectIn({ ...field, tag: SUBDIVISION_TAGS[first.code]!, pieces }, undefined, scheme)
    );
  }
  const tag = SUBJECT_TAGS[ending];
  // An authority's title has its count of characters to skip in the other indicator.
  const ind1 = ending === '30' ? field.ind2 : field.ind1;
  return tag ? subjectIn({ ...field, tag, ind1 }, undefined, scheme) : undefined;
}
