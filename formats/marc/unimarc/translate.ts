// A UNIMARC record as the MARC 21 that the mapping reads. Each field and subfield of it knows
// which of the record's own it was made from.
import { unimarcFormatOf, type UnimarcFormat } from '../dialect.ts';
import { controlValue, type AnyField, type DataField, type MarcRecord } from '../record.ts';
import { agencyOf, citedNumber } from './agencies.ts';
import { codedFields } from './coded.ts';
import { foreignFieldsIn, type ForeignField } from './foreign-fields.ts';
import { append, supplied, translated } from './layout.ts';
import { indicatorsIn, tagIn, textIn } from './rule.ts';
import type {
  Rule,
  SourceField,
  SourceRecord,
  TranslatedField,
  TranslatedSubfield,
} from './rule.ts';
import { ruleToRead } from './rules.ts';
import { linkScripts } from './scripts.ts';
import { subfieldReader } from './text.ts';

export interface Translation {
  format: UnimarcFormat;
  source: SourceRecord;
  /** The leader and the control fields. */
  coded: MarcRecord;
  fields: TranslatedField[];
}

function indicatorsFor(rule: Rule, field: SourceField, subfields: TranslatedSubfield[]): string {
  const indicators = [...indicatorsIn(rule.to)];
  const first = field.subfields.find(({ index }) => index === subfields[0]?.sources[0]);
  // Some libraries count the characters in an indicator that the format leaves undefined.
  const counted = /^(?:200|51\d|53\d)$/.test(field.tag) ? Number(field.indicators[1]) : 0;
  // A count that ends within a word is a slip, or a code of some other kind.
  const plausible = /^\P{L}$/u.test(first?.text.charAt(counted - 1) ?? '');
  const count = first?.nonfiling || (plausible ? counted : 0);
  if (rule.nonfiling !== undefined && count > 0 && count < 10)
    indicators[rule.nonfiling] = String(count);
  const unnamed = /^6/.test(rule.to) && indicators[1] === '7' && !textIn(field, '2');
  return indicators.with(1, unnamed ? '4' : indicators[1]!).join('');
}

/** `rest` is the 886 that completes the field, and that says which MARC 21 field it is. */
function translatedBy(
  rule: Rule,
  field: SourceField,
  record: SourceRecord,
  rest: ForeignField | undefined,
): TranslatedField[] {
  const more = rest?.subfields.map((one) => ({ ...one, field: rest.index })) ?? [];
  return [rule.layout, rule.vernacular].flatMap((layout, i) => {
    const own = layout?.read(field.subfields, record) ?? [];
    if (own.length === 0) return [];
    const completed = i === 0 && rest?.tag !== '880' ? rest : undefined;
    const subfields = completed ? [...own, ...more] : own;
    return {
      tag: completed?.tag ?? tagIn(rule.to),
      indicators: completed?.indicators ?? indicatorsFor(rule, field, own),
      // The words that say how a work is related come before it.
      subfields: completed ? subfields.sort((a, b) => introduces(b) - introduces(a)) : subfields,
      sources: [field.index],
      rule,
    };
  });
}

const introduces = ({ code, field }: TranslatedSubfield): number =>
  Number(code === 'i' && field !== undefined);

/** UNIMARC has no 758, so one is from an export, and gives the id of a work. */
const asWorkId = ({ tag, indicators, subfields, index }: SourceField): TranslatedField => ({
  tag,
  indicators,
  subfields: subfields.map((one) => translated(one.code, one, (text) => text)),
  sources: [index],
});

function translatedFields(record: SourceRecord, format: UnimarcFormat): TranslatedField[] {
  const foreign = foreignFieldsIn(record.fields);
  const fields: TranslatedField[] = [];
  for (const field of record.fields) {
    if (field.tag === '758') fields.push(asWorkId(field));
    const rest = foreign.find(({ completes }) => completes === field);
    const rule = ruleToRead(field, record, format, rest?.tag);
    for (const made of rule ? translatedBy(rule, field, record, rest) : []) {
      const gathering = rule!.gathers && fields.find((one) => one.rule === rule);
      if (!gathering) fields.push(made);
      else {
        append(gathering.subfields, rule!.gathers!, supplied('a', made.subfields[0]!.text), true);
        gathering.sources.push(field.index);
      }
    }
  }
  linkScripts(fields, record);
  const whole = foreign.filter(({ completes }) => !completes);
  return [...fields, ...whole.map((one) => ({ ...one, sources: [one.index] }))];
}

/** A record's 003 is its address, and no agency's code. Its number counts where the agency is known. */
function numberFields(marc: MarcRecord, agency: string | undefined): AnyField[] {
  const number = controlValue(marc, '001')?.trim() ?? '';
  const [, by, cited] = /^\((.+)\)(.+)$/.exec(citedNumber(number, agency)) ?? [];
  const values = { '001': cited ?? number, '003': by, '004': controlValue(marc, '004') };
  return Object.entries(values).flatMap(([tag, value]) => (value ? { tag, value } : []));
}

function translation(marc: MarcRecord, format: UnimarcFormat): Translation {
  const read = subfieldReader(marc);
  const record: SourceRecord = {
    leader: marc.leader,
    fields: marc.fields.flatMap((field, index) =>
      'subfields' in field ? { ...field, subfields: read(field), index } : [],
    ),
    agency: agencyOf(marc),
    codes(tag) {
      const field = marc.fields.find(
        (one): one is DataField => one.tag === tag && 'subfields' in one,
      );
      return field?.subfields.find(([code]) => code === 'a')?.[1] ?? '';
    },
  };
  const { leader, fields } = codedFields(record, format);
  return {
    format,
    source: record,
    coded: { leader, fields: [...numberFields(marc, record.agency), ...fields] },
    fields: translatedFields(record, format),
  };
}

/** Describing a record reads it several times. */
const translations = new WeakMap<MarcRecord, Translation>();

/** Undefined for a record that is MARC 21 already. */
export function translate(marc: MarcRecord): Translation | undefined {
  const known = translations.get(marc);
  const format = known ? undefined : unimarcFormatOf(marc);
  if (format) translations.set(marc, translation(marc, format));
  return translations.get(marc);
}

export const asDataField = ({ tag, indicators, subfields }: TranslatedField): DataField => ({
  tag,
  indicators,
  subfields: subfields.map(({ code, text }) => [code, text]),
});
