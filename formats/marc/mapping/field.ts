import type { ProposedValue } from '../../../rules/proposal.ts';
import { scriptOf } from '../../../rules/vocabularies/languages.ts';
import type { DataField, MarcRecord } from '../record.ts';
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
  /** For an 880, its script. */
  script?: string | undefined;
  /** Whether it is an 880 that repeats another field. */
  repeats?: boolean;
  /** The 880 that repeats this field. */
  vernacular?: Field | undefined;
}

function prepared({ tag, indicators, subfields }: DataField, index: number): Field {
  const pieces = subfields
    .map(([code, value], at) => ({ code, text: cleaned(value), index: at }))
    .filter(({ text }) => text);
  return { tag, ind1: indicators.charAt(0), ind2: indicators.charAt(1), pieces, index };
}

export function fieldsOf(record: MarcRecord): Field[] {
  const all = record.fields.flatMap((field, i) => ('subfields' in field ? prepared(field, i) : []));
  const linkage = (field: Field) => /^(\d{3})-(\d+)/.exec(firstOf(field, '6') ?? '') ?? [];
  const regular = all.filter(({ tag }) => tag !== '880');
  const alternates = all
    .filter(({ tag }) => tag === '880')
    .map((field): Field => {
      const [, tag = '880', occurrence] = linkage(field);
      const partner = regular.find((one) => one.tag === tag && linkage(one)[2] === occurrence);
      const script = scriptOf(piecesOf(field, LETTERS).reduce((sum, one) => sum + one.text, ''));
      const alternate = { ...field, tag, script: script ?? 'Latn', repeats: partner !== undefined };
      if (partner) partner.vernacular = alternate;
      return alternate;
    });
  return [...regular, ...alternates];
}

/** Every subfield but the control subfields, which are never text for readers. */
export const LETTERS = 'abcdefghijklmnopqrstuvwxyz';

export function tagged(fields: Field[], tags: string): Field[] {
  return fields.filter(({ tag, repeats }) => !repeats && tag.length === 3 && tags.includes(tag));
}

export function piecesOf({ pieces }: Pick<Field, 'pieces'>, codes: string): Piece[] {
  return pieces.filter(({ code }) => code !== '' && codes.includes(code));
}

export function firstOf(field: Field | undefined, codes: string): string | undefined {
  return field && piecesOf(field, codes)[0]?.text;
}

/** Marks a value with where it came from. */
export function from(field: Field, pieces: Piece[], value: ProposedValue): ProposedValue {
  return { ...value, field: field.index, subfields: pieces.map(({ index }) => index) };
}
