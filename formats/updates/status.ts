// Records that describe nothing: deletions, and authority records that only refer to other headings.
import type { IncomingEntity } from '../../rules/incoming/description.ts';
import { headingIn, schemeIn } from '../marc/mapping/authority-headings.ts';
import { kindOf } from '../marc/mapping/describe.ts';
import { fieldsOf, firstOf, piecesOf, tagged, type Field } from '../marc/mapping/field.ts';
import { keysOf } from '../marc/mapping/identifiers.ts';
import { codedView, isUnimarc } from '../marc/mapping/unimarc.ts';
import { controlValue, type AnyField, type MarcRecord } from '../marc/record.ts';

/** `split` is a heading deleted in favour of several. */
export type Status = 'deleted' | 'split' | 'reference';

/** By leader/05. Only a MARC 21 authority record uses these so: in UNIMARC, `o` is a higher level. */
const CANCELLED: Record<string, Status> = { o: 'deleted', s: 'split', x: 'deleted' };

/** Aleph marks a deleted record with a field of its own. */
const MARKS = new Map([
  ['DEL', /^y/i],
  ['STA', /^deleted$/i],
]);

function isMark(field: AnyField): boolean {
  const mark = MARKS.get(field.tag);
  return !!mark && 'subfields' in field && field.subfields.some(([, text]) => mark.test(text));
}

const PLACEHOLDER =
  /^\W*(?:(?:bib|bibliographic|this|record|title|is|was) )*deleted?(?: record)?\W*$/i;

/** Whether a title only says that its record is deleted. */
export const saysDeleted = (title: string): boolean => PLACEHOLDER.test(title);

/** A stub with a number, such a title and no description. A book may be called "Deleted" too. */
function isPlaceholder(record: MarcRecord): boolean {
  const [only, another] = record.fields.filter(({ tag }) => /^(02|[1-8])/.test(tag));
  if (another || only?.tag !== '245' || !('subfields' in only)) return false;
  return !!controlValue(record, '001') && only.subfields.every(([, text]) => saysDeleted(text));
}

export function statusOf(record: MarcRecord): Status | undefined {
  const { leader, fields } = record;
  const status = leader.charAt(5).toLowerCase();
  if (status === 'd' || fields.some(isMark) || isPlaceholder(record)) return 'deleted';
  if (kindOf(record) !== 'authority') return undefined;
  // Untraced and traced references, and the labels of a thesaurus's facets.
  const refers = /[bce]/.test(controlValue(codedView(record), '008')?.charAt(9) ?? '');
  const cancelled = isUnimarc(record) ? undefined : CANCELLED[status];
  return cancelled ?? (refers ? 'reference' : undefined);
}

/** The subfield that names a heading to use instead. */
const REFERRALS: Record<string, string> = { 260: 'a', 664: 'b', 682: 'a' };

/** A 260 with words of its own tells how to build a heading, as in "subdivision … under subjects". */
const namesOutright = (field: Field): boolean => field.tag !== '260' || !firstOf(field, 'i');

/** The headings and authority numbers that a cancelled or reference record sends its readers to. */
export function replacementsIn(record: MarcRecord): {
  headings: IncomingEntity[];
  numbers: string[];
} {
  const fields = fieldsOf(record);
  const main = fields.find(({ tag }) => tag.startsWith('1'));
  const notes = tagged(fields, Object.keys(REFERRALS).join(' ')).filter(namesOutright);
  const headings = notes
    .flatMap((note) => piecesOf(note, REFERRALS[note.tag]!))
    .flatMap(({ text }) => {
      const pieces = text
        .split(/ ?(?:--|—) ?/)
        .map((part, index) => ({ code: index === 0 ? 'a' : 'x', text: part, index }));
      const field = main && { ...main, pieces, vernacular: undefined };
      return (field && headingIn(field, schemeIn(record, fields))) ?? [];
    });
  // The Library of Congress writes the number into the sentence.
  const numbers = notes
    .flatMap((note) => piecesOf(note, 'i0'))
    .flatMap(({ code, text }) =>
      code === '0' ? text : (text.match(/\([\w-]+\) ?[a-z]{0,3} *\d[\d-]{4,}/gi) ?? []),
    );
  return { headings, numbers: keysOf(numbers) };
}
