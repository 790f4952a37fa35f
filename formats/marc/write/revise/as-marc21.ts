// Revising knows only MARC 21. A UNIMARC record is revised in translation, and what has changed
// there is written back, so that it goes out as UNIMARC.
import type { DataField, MarcRecord } from '../../record.ts';
import type { TranslatedField, TranslatedSubfield } from '../../unimarc/rule.ts';
import { asDataField, translate, type Translation } from '../../unimarc/translate.ts';
import { writeBack, type RevisedField } from '../unimarc/record.ts';
import type { LoggedRecord } from './source.ts';

/** Stays on a field while it is revised, and says what it was. */
const WAS = Symbol('was');
type Traced = DataField & { [WAS]?: TranslatedField };

/**
 * The first release read a 200 $e or $f by itself, so a statement may come from a part of what is
 * one subfield in MARC 21. That part is set apart, or an edit of it would replace the whole.
 */
function withPartsApart(field: TranslatedField, { source }: Translation, logged: LoggedRecord) {
  const entries = logged.supplied.filter((entry) => entry.field === field.sources[0]);
  const read = source.fields.find(({ index }) => index === field.sources[0])!.subfields;
  const subfields = field.subfields.flatMap((subfield): TranslatedSubfield[] => {
    const { text, sources } = subfield;
    const partial = entries.some(({ subfields: places = [] }) => {
      const held = sources.filter((at) => places.includes(at));
      return held.length > 0 && held.length < sources.length;
    });
    let from = 0;
    const starts = (partial ? sources : []).map((at) => {
      const words = read.find(({ index }) => index === at)!.text.replace(/^\W+|\W+$/g, '');
      const start = text.indexOf(words, from);
      from = start + words.length;
      return start < 0 ? start : text.lastIndexOf(' ', start) + 1;
    });
    if (!partial || starts.includes(-1)) return [subfield];
    return sources.map((at, i) => ({
      ...subfield,
      text: text.slice(starts[i], starts[i + 1]).trim(),
      sources: [at],
    }));
  });
  return { ...field, subfields };
}

/** The place in the translation of a field of the record, and of some of its subfields. */
function placeIn(fields: TranslatedField[], place: number | undefined, subfields: number[] = []) {
  const candidates = fields.flatMap((field, index) => {
    const own = field.subfields.flatMap(({ sources, field: from = field.sources[0] }, at) =>
      from === place && sources.some((one) => subfields.includes(one)) ? at : [],
    );
    return own.length > 0 || field.sources[0] === place ? { index, subfields: own } : [];
  });
  return candidates.find((one) => one.subfields.length > 0) ?? candidates[0];
}

function translated(source: LoggedRecord, whole: Translation): [LoggedRecord, Translation] {
  const fields = whole.fields.map((field) =>
    field.tag === '245' ? withPartsApart(field, whole, source) : field,
  );
  const { leader, fields: controls } = whole.coded;
  const traced = fields.map((field): Traced => ({ ...asDataField(field), [WAS]: field }));
  const supplied = source.supplied.map(({ field, subfields, ...entry }) => {
    const place = placeIn(fields, field, subfields);
    return place
      ? { ...entry, field: controls.length + place.index, subfields: place.subfields }
      : entry;
  });
  const names = (source.grouping?.names ?? []).flatMap((name) => {
    const place = placeIn(fields, name.field);
    return place ? { ...name, field: controls.length + place.index } : [];
  });
  const marc = { leader, fields: [...controls, ...traced] };
  return [
    { ...source, marc, supplied, grouping: { names } },
    { ...whole, fields },
  ];
}

/** A logged record in MARC 21, with the places of what it supplied. */
export function asMarc21(source: LoggedRecord): LoggedRecord {
  const translation = translate(source.marc);
  return translation ? translated(source, translation)[0] : source;
}

/** Revises a record of either format with a function that knows only MARC 21. */
export function revisedAsMarc21<Revised extends MarcRecord | undefined>(
  source: LoggedRecord,
  revise: (source: LoggedRecord) => Revised,
): Revised | MarcRecord {
  const whole = translate(source.marc);
  if (!whole) return revise(source);
  const [view, translation] = translated(source, whole);
  const revised = revise(view);
  if (!revised) return revised;
  if (JSON.stringify(revised) === JSON.stringify(view.marc)) return source.marc;
  const seen = new Set<TranslatedField | undefined>();
  const fields = revised.fields.flatMap((now): RevisedField[] => {
    if (!('subfields' in now)) return [];
    // A copy of a field is a new one.
    const was = (now as Traced)[WAS];
    const first = !seen.has(was) && seen.add(was);
    return [{ now, was: first ? was : undefined }];
  });
  return writeBack(source.marc, translation, revised, fields);
}
