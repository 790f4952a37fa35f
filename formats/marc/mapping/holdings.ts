// A holdings record: the copies at one location, and which volumes they have.
import type { Citation } from '../../../rules/incoming/bound-with.ts';
import type { Holdings } from '../../../rules/incoming/description.ts';
import { controlValue, type MarcRecord } from '../record.ts';
import { citing, libraryOf } from './bound-with.ts';
import { copyNoteIn, publicFields } from './copy-notes.ts';
import { fieldsOf, firstOf, tagged, type Field } from './field.ts';
import { keysOf, localNumber } from './identifiers.ts';
import { shelvedCopiesIn, type Copy } from './item-fields.ts';
import { addressesIn } from './items.ts';

function copiesIn(fields: Field[]): Copy[] {
  const { copies, unplaced } = shelvedCopiesIn(fields);
  const [first = [], ...others] = copies;
  const said = fields.flatMap((field) =>
    field.tag === '856' ? addressesIn(field) : (copyNoteIn(field) ?? []),
  );
  const restrictions = said.filter(({ element }) => element === 'restrictions');
  return [[...first, ...unplaced, ...said], ...others.map((copy) => [...copy, ...restrictions])];
}

/** The numbers of its bibliographic records. The titles of a bound volume each have a 004 or an 014. */
function titlesOf(record: MarcRecord, fields: Field[], source: string): string[] {
  const repeated = record.fields.flatMap(
    (field) => (field.tag === '004' && 'value' in field && field.value.trim()) || [],
  );
  // With a first indicator of 0 it is a holdings record's, and with a $b another network's.
  const linked = tagged(fields, '014')
    .filter((field) => field.ind1 === '1' && (firstOf(field, 'b') ?? source) === source)
    .flatMap((field) => firstOf(field, 'a') ?? []);
  return [...new Set([...repeated, ...linked])];
}

export function holdingsIn(record: MarcRecord, source: string): Holdings {
  const fields = publicFields(record, fieldsOf(record));
  const [agency, library] = [
    controlValue(record, '003')?.trim(),
    libraryOf(record, fields, source),
  ];
  const [controlNumber, ...others] = titlesOf(record, fields, source);
  const numbers = controlNumber
    ? [localNumber(source, controlNumber), ...keysOf(agency ? [`(${agency})${controlNumber}`] : [])]
    : [];
  const citations = others.map((number): Citation => {
    const written = agency ? [number, `(${agency})${number}`] : [number];
    return { relation: 'contains', ...citing(written, { source, library }), words: [] };
  });
  return { controlNumber, numbers, items: copiesIn(fields), boundWith: { library, citations } };
}
