// A record while it is being written: fields are added in their places, and 880s stay linked.
import type { Lookup } from '../../../rules/entity.ts';
import { controlValue, type AnyField, type DataField, type MarcRecord } from '../record.ts';
import type { Subfield } from '../record.ts';
import { doublesIn } from './doubles.ts';
import { addToArea } from './fields/areas.ts';
import { overwritten } from './fields/codes.ts';
import { nonfilingOf } from './fields/heading.ts';
import { fieldFor, labelled, textFor, type ExportedStatement } from './fields/statements.ts';
import { dataField, insertInOrder, stopped, valueIn } from './fields/subfields.ts';
import { COPY_AREAS, TITLE_AREA, type Area } from './fields/table.ts';

/** The script identification codes of a $6. Any other script goes by its ISO 15924 code. */
const SCRIPT_CODES: Record<string, string> = {
  Arab: '(3/r',
  Cyrl: '(N',
  Grek: '(S',
  Hani: '$1',
  Hebr: '(2/r',
  Jpan: '$1',
  Kore: '$1',
  Latn: '(B',
};

function linkageOf(field: DataField): { tag: string; occurrence: number } | undefined {
  const [, tag, occurrence] = /^(\d{3})-(\d+)/.exec(valueIn(field, '6') ?? '') ?? [];
  return tag ? { tag, occurrence: Number(occurrence) } : undefined;
}

function relink(field: DataField, change: (link: string) => string | undefined): void {
  field.subfields = field.subfields.flatMap((subfield) => {
    if (subfield[0] !== '6') return [subfield];
    const after = change(subfield[1]);
    return after === undefined ? [] : [['6', after]];
  });
}

export class RecordBuilder implements MarcRecord {
  leader: string;
  fields: AnyField[];
  /** The field that holds each copy, by the item's id. */
  readonly copies = new Map<string, DataField>();
  /** Each field as the record came with it. */
  private readonly given: Map<AnyField, AnyField>;
  private readonly begun = new Map<DataField, Area>();

  constructor(record: MarcRecord) {
    this.leader = record.leader;
    this.fields = record.fields.map((field) =>
      'value' in field
        ? { ...field }
        : { ...field, subfields: field.subfields.map(([code, text]) => [code, text]) },
    );
    this.given = new Map(this.fields.map((field, i) => [field, record.fields[i]!]));
  }

  tagged(tags: RegExp): DataField[] {
    return this.fields.filter((one): one is DataField => 'subfields' in one && tags.test(one.tag));
  }

  /** The tag of a field or, for an 880, of the field that it stands for. */
  tagOf(field: DataField): string {
    return (field.tag === '880' && linkageOf(field)?.tag) || field.tag;
  }

  /** The 880s of a field, or the field of an 880. */
  partnersOf(field: DataField): DataField[] {
    const link = linkageOf(field);
    if (!link?.occurrence) return [];
    return this.tagged(new RegExp(`^${link.tag}$`)).filter((other) => {
      const back = linkageOf(other);
      return other !== field && back?.tag === field.tag && back.occurrence === link.occurrence;
    });
  }

  /** The text of its 008, if it has one. */
  get fixed(): string | undefined {
    return controlValue(this, '008');
  }

  /** Codes some positions of the 008 afresh. A record that has none is not given one. */
  overwriteFixed(at: number, text: string): void {
    const field = this.fields.find(({ tag }) => tag === '008');
    if (field && 'value' in field) field.value = overwritten(field.value, at, text);
  }

  /** Adds fields, but none that the record has already. */
  add(...fields: AnyField[]): void {
    for (const field of fields) {
      const text = JSON.stringify(field);
      const same = (one: AnyField) => one.tag === field.tag && JSON.stringify(one) === text;
      if (!this.fields.some(same)) this.insert(field);
    }
  }

  insert(field: AnyField): void {
    insertInOrder(this.fields, field, ({ tag }) => tag);
  }

  /** An 880 that loses its field stays, unlinked. */
  remove(field: DataField): void {
    const partners = this.partnersOf(field);
    this.fields = this.fields.filter((one) => one !== field);
    for (const partner of partners) {
      if (partner.tag === '880') relink(partner, (link) => link.replace(/-\d+/, '-00'));
      else if (this.partnersOf(partner).length === 0) relink(partner, () => undefined);
    }
  }

  retag(field: DataField, tag: string, indicators: string): void {
    const alternates = field.tag === '880' ? [field] : this.partnersOf(field);
    for (const one of alternates) {
      relink(one, (link) => tag + link.slice(3));
      one.indicators = indicators;
    }
    if (field.tag !== '880') Object.assign(field, { tag, indicators });
  }

  /** Makes a new field an 880, linked if there is just one field that it can stand for. */
  private inScript(field: DataField, script: string): DataField {
    const [partner, another] = this.tagged(new RegExp(`^${field.tag}$`));
    const linked = partner && !another && valueIn(partner, '6') === undefined;
    const used = this.tagged(/./).map((one) => linkageOf(one)?.occurrence ?? 0);
    const occurrence = String(linked ? Math.max(0, ...used) + 1 : 0).padStart(2, '0');
    if (linked) partner.subfields.unshift(['6', `880-${occurrence}`]);
    const link = `${field.tag}-${occurrence}/${SCRIPT_CODES[script] ?? script}`;
    const first = partner && field.tag === '245' ? partner.indicators : field.indicators;
    return dataField(
      '880',
      first.charAt(0) + field.indicators.charAt(1),
      ['6', link],
      ...field.subfields,
    );
  }

  private fieldOf(area: Area, script: string | undefined): DataField | undefined {
    const candidates = this.tagged(script ? /^880$/ : /^(?!880)/);
    return candidates.find((field) => {
      const tag = this.tagOf(field);
      if (area.tag !== '264') return tag === area.tag;
      return tag === '260' || (tag === '264' && '01 '.includes(field.indicators.charAt(1)));
    });
  }

  private sayInArea(said: ExportedStatement, usual: Area, lookup: Lookup): void {
    const { entity, statement, script, slot = statement.element } = said;
    const isCopy = entity.type === 'item';
    let field = isCopy ? this.copies.get(entity.id) : this.fieldOf(usual, script);
    let area = (isCopy && COPY_AREAS.find(({ tag }) => tag === field?.tag)) || usual;
    if (!field || !area.slots.some(([element]) => element === slot)) {
      const fresh = dataField(usual.tag, usual.indicators);
      [field, area] = [script ? this.inScript(fresh, script) : fresh, usual];
      this.insert(field);
      this.begun.set(field, area);
      if (isCopy) this.copies.set(entity.id, field);
    }
    const text = slot === statement.element ? textFor(statement, lookup) : labelled(said, lookup);
    addToArea(field, area, slot, text);
    if (area === TITLE_AREA && slot === 'title' && this.begun.has(field)) {
      field.indicators = field.indicators.charAt(0) + nonfilingOf(statement);
    }
  }

  /** Writes statements into the record, each where the table puts it. */
  say(all: readonly ExportedStatement[], lookup: Lookup): void {
    const place = ({ area, slot, script }: ExportedStatement): number =>
      (script ? 100 : 0) + (area?.slots.findIndex(([element]) => element === slot) ?? 0);
    const [copies, others] = [true, false].map((wanted) =>
      all.filter(({ entity }) => (entity.type === 'item') === wanted),
    );
    for (const said of [...others!.sort((a, b) => place(a) - place(b)), ...copies!]) {
      if (said.area) this.sayInArea(said, said.area, lookup);
      const field = said.area ? undefined : fieldFor(said, lookup);
      if (field) this.add(said.script ? this.inScript(field, said.script) : field);
    }
    for (const [field, { stop }] of this.begun)
      if (stop) field.subfields = stopped(field.subfields);
    this.begun.clear();
  }

  /** Drops a field that another now equals. That one takes its 880s if it has none. */
  private absorb(double: DataField, kept: DataField): void {
    const link = double.subfields.find(([code]) => code === '6');
    if (link && valueIn(kept, '6') === undefined) {
      kept.subfields.unshift(link);
      relink(double, () => undefined);
    }
    const has = (one: Subfield): boolean => kept.subfields.some((own) => own.join() === one.join());
    kept.subfields.push(...double.subfields.filter((one) => /[015]/.test(one[0]) && !has(one)));
    this.remove(double);
  }

  /** The title gets an added entry when something else is the main entry. */
  traceTitle(): void {
    const traced = this.tagged(/^1(00|10|11|30)$/).length > 0 ? '1' : '0';
    for (const field of this.tagged(/^(245|880)$/).filter((one) => this.tagOf(one) === '245')) {
      field.indicators = traced + field.indicators.charAt(1);
    }
  }

  record(): MarcRecord {
    for (const [double, kept] of doublesIn(this.fields, this.given)) this.absorb(double, kept);
    return { leader: this.leader, fields: this.fields };
  }
}
