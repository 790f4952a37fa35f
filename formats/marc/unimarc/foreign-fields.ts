// 886 is UNIMARC's field for data in another format. The export puts there, in MARC 21, whatever
// a cataloger has said that no other field can hold, and the import reads it back.
import type { DataField } from '../record.ts';
import { textIn, type SourceField, type TranslatedSubfield } from './rule.ts';

/** Marks an 886 as written by the export. */
const SYSTEM_CODE = 'marc21/collocate';

export interface ForeignField {
  tag: string;
  indicators: string;
  subfields: TranslatedSubfield[];
  /** Its place among the record's fields. */
  index: number;
  /** The field that has the rest of it, if one does. */
  completes: SourceField | undefined;
}

/** `completes` names a field as "995.2" does the second 995. */
export const foreignField = (
  { tag, indicators, subfields }: DataField,
  completes?: string,
): DataField => ({
  tag: '886',
  indicators: '2 ',
  subfields: [
    ['2', SYSTEM_CODE],
    ['a', tag],
    ...(completes ? [['8', completes] as [string, string]] : []),
    ['b', indicators.replaceAll(' ', '#')],
    ...subfields,
  ],
});

export function foreignFieldsIn(fields: SourceField[]): ForeignField[] {
  return fields.flatMap(({ tag, subfields, index }) => {
    const at = tag === '886' ? subfields.findIndex(({ code }) => code === 'b') : -1;
    const head = { subfields: subfields.slice(0, at + 1) };
    if (textIn(head, '2') !== SYSTEM_CODE) return [];
    const [linked, count] = textIn(head, '8').split('.');
    return {
      tag: textIn(head, 'a'),
      indicators: textIn(head, 'b').replaceAll('#', ' ').padEnd(2),
      subfields: subfields
        .slice(at + 1)
        .map(({ code, text, index: place }) => ({ code, text, sources: [place] })),
      index,
      completes: fields.filter((one) => one.tag === linked)[Number(count) - 1],
    };
  });
}
