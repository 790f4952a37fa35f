// Carries what has changed in a UNIMARC record's translation back into the record itself.
import { type DataField, type MarcRecord, type Subfield } from '../../record.ts';
import { foreignField, foreignFieldsIn } from '../../unimarc/foreign-fields.ts';
import {
  indicatorsIn,
  tagIn,
  textIn,
  type Rule,
  type TranslatedField,
} from '../../unimarc/rule.ts';
import { ruleToWrite } from '../../unimarc/rules.ts';
import { nonsortingMarksIn } from '../../unimarc/text.ts';
import { asDataField, translate, type Translation } from '../../unimarc/translate.ts';
import { unpunctuated } from '../../mapping/punctuation.ts';
import { dataField, isText, valueIn } from '../fields/subfields.ts';
import { RecordBuilder } from '../record-builder.ts';
import { writeCodes } from './codes.ts';
import { inCodes, writeField } from './field.ts';

/** A MARC 21 field as it is now, and as it was translated if it is not new. */
export interface RevisedField {
  now: DataField;
  was: TranslatedField | undefined;
}

/** The tag of a field or, for an 880, of the field that it stands for. */
const tagOf = (field: DataField): string =>
  (field.tag === '880' && valueIn(field, '6')?.slice(0, 3)) || field.tag;

const unlinked = (field: DataField): DataField =>
  dataField(tagOf(field), field.indicators, ...field.subfields.filter(([code]) => code !== '6'));

/** A name may become an added entry, or a uniform title be put under one, and keep its subfields. */
const kindOf = (tag: string): string => tag.replace(/^[17](00|1[01])$/, '$1').replace('240', '130');

/** The indicators that choose a rule. The others count characters, or say what is traced. */
const typeOf = ({ tag, indicators }: DataField): string =>
  /^(?:245|240|490|.30)$/.test(tag)
    ? tag
    : tag + (tag.startsWith('6') ? indicators[0] : indicators);

class WriteBack {
  private readonly record: RecordBuilder;
  /** The record's fields by the places that they came in. */
  private readonly originals: DataField[];
  /** What each field stands for in MARC 21, with the subfields that it could not take. */
  private readonly meanings = new Map<DataField, DataField>();
  private readonly written = new Map<DataField, DataField>();

  constructor(
    marc: MarcRecord,
    private readonly translation: Translation,
  ) {
    this.record = new RecordBuilder(marc);
    this.originals = [...this.record.fields] as DataField[];
    // They are written again, since the fields that they name by number may move.
    for (const { index, completes } of foreignFieldsIn(translation.source.fields))
      if (completes) this.drop(index);
  }

  private drop(place: number): void {
    this.record.fields = this.record.fields.filter((one) => one !== this.originals[place]);
  }

  private readAt(place: number) {
    return this.translation.source.fields.find(({ index }) => index === place)!.subfields;
  }

  remove({ sources, subfields }: TranslatedField): void {
    for (const place of [...sources, ...subfields.flatMap(({ field }) => field ?? [])])
      this.drop(place);
  }

  add(now: DataField): void {
    const wanted = inCodes(unlinked(now));
    const rule = ruleToWrite(wanted, this.translation.format);
    const { subfields = [], rest = [] } = rule ? writeField(wanted.subfields, rule.layout) : {};
    if (!rule || !subfields.some(isText)) return this.record.insert(foreignField(now));
    const field = dataField(tagIn(rule.from), indicatorsIn(rule.from), ...subfields);
    this.record.insert(field);
    this.meanings.set(field, { ...wanted, subfields: rest });
    this.written.set(now, field);
  }

  /** A new form in another script is a second field, tied to the first by a $6. */
  addVernacular(now: DataField, partner: DataField | undefined): void {
    const first = partner && this.written.get(partner);
    if (!first) return this.record.insert(foreignField(now));
    this.add(now);
    const second = this.written.get(now);
    if (!second) return;
    const used = this.record.tagged(/./).map((one) => Number(valueIn(one, '6')?.slice(1, 3)) || 0);
    const link = valueIn(first, '6') ?? `a${String(Math.max(...used) + 1).padStart(2, '0')}`;
    for (const field of [first, second])
      if (!valueIn(field, '6')) field.subfields.unshift(['6', link]);
  }

  /** Each piece of a contents note that has not changed keeps its own field. */
  private regather({ now, was }: RevisedField, rule: Rule): void {
    const pieces = (valueIn(now, 'a') ?? '').split(`${rule.gathers} `);
    const textAt = (place: number) =>
      rule.layout.read(this.readAt(place), this.translation.source)[0]?.text;
    const fields = pieces.map((text) => {
      const place = was!.sources.find(
        (one) => unpunctuated(textAt(one) ?? '') === unpunctuated(text),
      );
      const { subfields } = writeField([['a', text]], rule.layout);
      return place === undefined
        ? dataField(tagIn(rule.from), indicatorsIn(rule.from), ...subfields)
        : this.originals[place]!;
    });
    const at = this.record.fields.indexOf(this.originals[was!.sources[0]!]!);
    this.remove(was!);
    this.record.fields.splice(at, 0, ...fields);
  }

  /** Writes the subfields that another field holds, such as a copy's barcode, and gives the others. */
  private reviseElsewhere({ subfields }: DataField, was: TranslatedField): Subfield[] {
    let own = subfields;
    for (const { code, sources, field: place } of was.subfields) {
      const field = this.originals[place ?? -1];
      if (!field || field.tag === '886') continue;
      const now = own.find(([one]) => one === code);
      const held = field.subfields[sources[0]!]!;
      if (!now) field.subfields = field.subfields.filter((one) => one !== held);
      else if (now[1] !== textIn({ subfields: this.readAt(place!) }, held[0])) held[1] = now[1];
      own = own.filter((one) => one !== now);
    }
    return own;
  }

  /** A count of nonfiling characters is kept in the way that the record has it. */
  private recount(field: DataField, now: DataField, was: TranslatedField, old: Subfield[]): void {
    const at = was.rule!.nonfiling;
    const title = field.subfields.find(([code]) => code === 'a');
    if (at === undefined || !title || now.tag !== was.tag) return;
    const [count = 0, before] = [now, was].map(({ indicators }) => Number(indicators[at]) || 0);
    const given = old.find(([code]) => code === 'a')?.[1] ?? '';
    const marks = nonsortingMarksIn(given);
    if (title[1] === given && count === before) return;
    if (!marks && before && field.indicators[1] === String(before)) {
      field.indicators = `${field.indicators[0]}${count}`;
    } else if (marks || title[1] === given) {
      const [begin, end] = marks ?? ['\x98', '\x9c'];
      const text =
        title[1] === given ? textIn({ subfields: this.readAt(was.sources[0]!) }, 'a') : title[1];
      title[1] = count ? begin + text.slice(0, count) + end + text.slice(count) : text;
    }
  }

  revise(now: DataField, was: TranslatedField): void {
    const [place, rule] = [was.sources[0]!, was.rule];
    const field = this.originals[place]!;
    const same = JSON.stringify(now.subfields) === JSON.stringify(asDataField(was).subfields);
    if (!rule) return void (field.tag === '886' && Object.assign(field, foreignField(now)));
    if (rule.gathers) return same ? undefined : this.regather({ now, was }, rule);
    if (same && was.tag === '880') return;
    const [wanted, before] = [inCodes(unlinked(now)), unlinked(asDataField(was))];
    const next =
      typeOf(wanted) === typeOf(before) || (rule.writes === false && wanted.tag === before.tag)
        ? rule
        : ruleToWrite(wanted, this.translation.format);
    if (!next || kindOf(wanted.tag) !== kindOf(before.tag))
      return (this.remove(was), this.add(now));

    const second = was.tag === '880' ? rule.vernacular : undefined;
    const old = field.subfields;
    const { subfields, rest } = writeField(
      this.reviseElsewhere(wanted, was),
      second ?? rule.layout,
      {
        subfields: old,
        read: this.readAt(place),
        translated: was.subfields.filter(({ code, field }) => code !== '6' && field === undefined),
      },
    );
    if (!subfields.some(isText)) return (this.remove(was), this.add(now));
    field.subfields = subfields;
    this.recount(field, now, was, old);
    if (next !== rule) {
      field.indicators = indicatorsIn(next.from);
      this.retag(field, tagIn(next.from));
    }
    this.written.set(now, field);
    if (was.tag !== '880') this.meanings.set(field, { ...wanted, subfields: rest });
  }

  private retag(field: DataField, tag: string): void {
    if (field.tag === tag) return;
    this.record.fields = this.record.fields.filter((one) => one !== field);
    this.record.insert(Object.assign(field, { tag }));
  }

  /** Adds an 886 for each field that would not be read back as what it stands for. */
  finish(): MarcRecord {
    const { leader, fields } = this.record;
    const read = translate({ leader, fields: [...fields] })?.fields ?? [];
    const foreign = [...this.meanings].flatMap(([field, meant]) => {
      const place = fields.indexOf(field);
      const readAs = read.find(({ sources }) => sources[0] === place);
      const understood = readAs && unlinked(asDataField(readAs)).tag === meant.tag;
      if (place < 0 || (understood && meant.subfields.length === 0)) return [];
      const count = fields.filter(({ tag }) => tag === field.tag).indexOf(field) + 1;
      return foreignField(meant, `${field.tag}.${count}`);
    });
    for (const field of foreign) this.record.insert(field);
    return this.record.record();
  }
}

/** `revised` is the translation as the export has left it, and `fields` are its data fields. */
export function writeBack(
  marc: MarcRecord,
  translation: Translation,
  revised: MarcRecord,
  fields: RevisedField[],
): MarcRecord {
  const writer = new WriteBack(marc, translation);
  const standing = fields.flatMap(({ was }) => was ?? []);
  for (const was of translation.fields) {
    const shared = standing.some(({ sources }) => sources[0] === was.sources[0]);
    if (!shared) writer.remove(was);
  }
  const isVernacular = ({ now, was }: RevisedField): boolean => !was && now.tag === '880';
  for (const { now, was } of fields.filter((one) => !isVernacular(one))) {
    if (was) writer.revise(now, was);
    else writer.add(now);
  }
  for (const { now } of fields.filter(isVernacular)) {
    const link = `880-${valueIn(now, '6')?.slice(4, 6)}`;
    writer.addVernacular(now, fields.find((one) => valueIn(one.now, '6') === link)?.now);
  }
  const record = writer.finish();
  writeCodes(record, marc, translation, revised);
  return record;
}
