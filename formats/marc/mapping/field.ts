import type { IncomingValue } from '../../../rules/incoming/description.ts';
import { privatePartsOf } from '../../../rules/privacy/private-fields.ts';
import { memoize } from '../../../rules/text/memoize.ts';
import { scriptOf } from '../../../rules/vocabularies/languages.ts';
import { mended } from '../damaged-text.ts';
import type { DataField, MarcRecord } from '../record.ts';
import type { TranslatedField } from '../unimarc/rule.ts';
import { asDataField, translate } from '../unimarc/translate.ts';
import { withoutNoise } from './heading-noise.ts';
import { cleaned } from './punctuation.ts';

export interface Piece {
  code: string;
  text: string;
  /** Its place among the field's subfields. */
  index: number;
}

/** A data field ready for mapping. An 880 takes the tag of the field that it stands for. */
export interface Field {
  tag: string;
  ind1: string;
  ind2: string;
  pieces: Piece[];
  /** Its place among the record's fields. */
  index: number;
  /** For an 880 or its like, its script. */
  script?: string | undefined;
  /** Whether it is an 880 that repeats another field. */
  repeats?: boolean;
  /** The 880 that repeats this field. */
  vernacular?: Field | undefined;
  /** Whether it is true only of the other works that came with the record's own. */
  ofVolume?: boolean;
  /** For a field translated from UNIMARC, where in the record each of its subfields came from. */
  origins?: TranslatedField['subfields'];
}

/** A title run into a personal name, after its dates, becomes the $t that it should have been. */
function withTitleApart(piece: Piece): Piece[] {
  const [, name, title] = /^((?:.+, )?\d{3,4}\??-\d{3,4}\??)\. (\p{L}.+)$/u.exec(piece.text) ?? [];
  if (!name || !title || !'ad'.includes(piece.code)) return [piece];
  return [
    { ...piece, text: name },
    { ...piece, code: 't', text: title },
  ];
}

function prepared({ tag, indicators, subfields }: DataField, index: number): Field {
  const given = subfields
    .map(([code, value], at) => ({
      code,
      text: withoutNoise(tag, cleaned(mended(value))),
      index: at,
    }))
    .filter(({ text }) => text);
  const untitled = /^[678]00$/.test(tag) && given.every(({ code }) => code !== 't');
  const pieces = untitled ? given.flatMap(withTitleApart) : given;
  return { tag, ind1: indicators.charAt(0), ind2: indicators.charAt(1), pieces, index };
}

/** Some libraries repeat a field in its own script, where others would use an 880. */
function pairScripts(fields: Field[]): void {
  const scriptIn = (field: Field) => scriptOf(firstOf(field, 'a') ?? '');
  const pair = (tag: string): boolean => {
    // A field with a link or an identifier of its own stands for something of its own.
    const all = fields.filter((field) => field.tag === tag && !firstOf(field, '06'));
    if (all.length < 2) return false;
    const [latin, others] = [all.filter((one) => !scriptIn(one)), all.filter(scriptIn)];
    if (latin.length !== others.length) return false;
    others.forEach((other, i) => {
      latin[i]!.vernacular = Object.assign(other, { script: scriptIn(other), repeats: true });
    });
    return true;
  };
  // A repeatable field is taken for a double only in a record that doubles its title.
  const repeatable = pair('245') ? ['250', '260', '264', '440', '490', '700', '710'] : [];
  for (const tag of ['100', '110', '111', ...repeatable]) pair(tag);
}

/** A record has one of these at most, so an 880 can stand for no other, linked or not. */
const ONCE_ONLY = ['100', '110', '111', '130', '240', '245'];

const fromUnimarc = (field: TranslatedField): Field => ({
  ...prepared(asDataField(field), field.sources[0]!),
  origins: field.subfields,
});

export function fieldsOf(record: MarcRecord): Field[] {
  const all =
    translate(record)?.fields.map(fromUnimarc) ??
    record.fields.flatMap((field, i) => ('subfields' in field ? prepared(field, i) : []));
  pairScripts(all);
  const linkage = (field: Field) => /^(\d{3})-(\d+)/.exec(firstOf(field, '6') ?? '') ?? [];
  const regular = all.filter(({ tag }) => tag !== '880');
  const alternates = all
    .filter(({ tag }) => tag === '880')
    .map((field): Field => {
      // One that does not say which field it stands for is still worth reading, as a note.
      const [, linked = '880', occurrence] = linkage(field);
      const tag = linked === '880' ? '500' : linked;
      const sameTag = linked === '880' ? [] : regular.filter((one) => one.tag === tag);
      const partner =
        sameTag.find((one) => Number(linkage(one)[2]) === Number(occurrence)) ??
        sameTag.find((one) => ONCE_ONLY.includes(tag) && !one.vernacular);
      const script = scriptOf(piecesOf(field, LETTERS).reduce((sum, one) => sum + one.text, ''));
      const alternate = { ...field, tag, script: script ?? 'Latn', repeats: partner !== undefined };
      if (partner) partner.vernacular = alternate;
      return alternate;
    });
  const doubles = regular.filter(({ repeats }) => repeats);
  return [...regular.filter(({ repeats }) => !repeats), ...doubles, ...alternates];
}

/** Nothing is said of a description on the strength of what MARC marks as private. */
export function publicFieldsOf(record: MarcRecord): Field[] {
  const parts = privatePartsOf(record);
  return fieldsOf(record).filter(({ index }) => parts.get(index) !== 'field');
}

/** Every subfield but the control subfields, which are never text for readers. */
export const LETTERS = 'abcdefghijklmnopqrstuvwxyz';

const setOf = memoize((tags) => new Set(tags.split(' ')));

/** `tags` are parted by spaces. */
export function tagged(fields: Field[], tags: string): Field[] {
  if (tags.length === 3) return fields.filter((field) => field.tag === tags && !field.repeats);
  const wanted = setOf(tags);
  return fields.filter((field) => wanted.has(field.tag) && !field.repeats);
}

export function piecesOf({ pieces }: Pick<Field, 'pieces'>, codes: string): Piece[] {
  return pieces.filter(({ code }) => code !== '' && codes.includes(code));
}

export function firstOf(field: Field | undefined, codes: string): string | undefined {
  return field?.pieces.find(({ code }) => code !== '' && codes.includes(code))?.text;
}

/** Marks a value with where it came from. */
export function from(field: Field, pieces: Piece[], value: IncomingValue): IncomingValue {
  const { origins } = field;
  const place = origins?.[pieces[0]?.index ?? -1]?.field;
  const subfields = origins
    ? pieces.flatMap(
        ({ index }) => (origins[index]?.field === place && origins[index]?.sources) || [],
      )
    : pieces.map(({ index }) => index);
  const distinct = subfields.length > 1 ? [...new Set(subfields)] : subfields;
  return Object.assign({}, value, { field: place ?? field.index, subfields: distinct });
}

/** Marks a value that a field only implies. An edit of it leaves the field as it is. */
export const inferredFrom = (field: Field, value: IncomingValue): IncomingValue =>
  from(field, [], value);
