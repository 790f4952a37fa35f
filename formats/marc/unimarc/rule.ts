// The shape of the tables that say how each UNIMARC field is written in MARC 21, and back.
import type { DataField, Subfield } from '../record.ts';
import type { SourceSubfield } from './text.ts';

export interface SourceField {
  tag: string;
  indicators: string;
  subfields: SourceSubfield[];
  /** Its place among the record's fields. */
  index: number;
}

/** What a rule may ask about the rest of the record. */
export interface SourceRecord {
  leader: string;
  fields: SourceField[];
  /** The agency whose authority records its $3 cite, if that is known. */
  agency: string | undefined;
  /** The $a of a coded field, with every blank in its place. */
  codes(tag: string): string;
}

/** A MARC 21 subfield, with the places of the UNIMARC subfields that it was made from. */
export interface TranslatedSubfield {
  code: string;
  text: string;
  sources: number[];
  /** The place of the field that has them, if that is another than the rest were made from. */
  field?: number;
}

export interface TranslatedField {
  tag: string;
  indicators: string;
  subfields: TranslatedSubfield[];
  /** The places of the fields that it was made from. Most have one. */
  sources: number[];
  /** Undefined for a field that the record holds in MARC 21. */
  rule?: Rule;
}

/** A MARC 21 subfield that is to be written back, less its punctuation. */
export interface EditedSubfield {
  code: string;
  text: string;
  /** The mark of punctuation that stood before it. */
  mark: string;
}

export interface Layout {
  read(subfields: SourceSubfield[], record: SourceRecord): TranslatedSubfield[];
  /**
   * Undefined if UNIMARC has no place for it in this field. `written` are the subfields that will
   * stand before it, and `replaced` the codes of those whose place it takes.
   */
  write(subfield: EditedSubfield, written: Subfield[], replaced: string): Subfield[] | undefined;
  /** Whether closing punctuation is part of its text. */
  verbatim?: boolean;
}

/** Tags and indicators are written as "200 1#". */
export interface Rule {
  /** The UNIMARC field, with the indicators that a new one gets. */
  from: string;
  to: string;
  layout: Layout;
  /** The subfields in each format and, on further lines, the other fields that the rule needs. */
  example: [unimarc: string, marc21: string];
  /** The UNIMARC indicators to which it applies, if not to all. */
  indicators?: RegExp;
  when?: (field: SourceField, record: SourceRecord) => boolean;
  /** Which new MARC 21 fields with its tag it writes, if not all. */
  writes?: false | ((field: DataField) => boolean);
  /** Whether it reads a field only where an 886 says that it wrote it. */
  writeOnly?: boolean;
  /** The MARC 21 indicator that counts nonfiling characters. */
  nonfiling?: 0 | 1;
  /** Whether all the fields that it reads in a record make one, and what stands between them. */
  gathers?: string;
  /** Reads a second form that the field has, in another script, for an 880. */
  vernacular?: Layout;
}

export const tagIn = (field: string): string => field.slice(0, 3);
export const indicatorsIn = (field: string): string => field.slice(4).replaceAll('#', ' ');

export const textIn = (field: Pick<SourceField, 'subfields'> | undefined, codes: string): string =>
  field?.subfields.find(({ code }) => codes.includes(code))?.text ?? '';

export const fieldsTagged = ({ fields }: SourceRecord, tags: RegExp): SourceField[] =>
  fields.filter(({ tag }) => tags.test(tag));

export const hasSubfield = ({ subfields }: DataField, code: string): boolean =>
  subfields.some(([one]) => one === code);
