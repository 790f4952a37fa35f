// Which fields and subfields of a MARC record are for catalogers only.

export type MarcField =
  | { tag: string; value: string }
  | { tag: string; indicators: string; subfields: [code: string, value: string][] };

type DataField = Extract<MarcField, { indicators: string }>;

export interface MarcFields {
  fields: readonly MarcField[];
}

/** What a maintainer has named as private, beyond what MARC marks. */
export interface PrivateNames {
  /** A tag, such as `590`, or a subfield, such as `852$p`. */
  tags: readonly string[];
  /** The heading of a spreadsheet's column, such as `Borrower`. */
  columns: readonly string[];
}

export const NO_NAMES: PrivateNames = { tags: [], columns: [] };

/** Why a tag or subfield cannot be named as private, if it cannot. */
export function whyNotPrivate(name: string): string | undefined {
  if (!/^[\dA-Za-z]{3}(\$[\da-z])?$/.test(name))
    return `“${name}” is neither a tag, such as 590, nor a subfield, such as 852$p`;
  if (name.startsWith('880')) return 'An 880 is private when the field that it stands for is';
  if (!/^(00[1348]|[1247]|6[0-59]|8(00|1[01]|30))/.test(name)) return undefined;
  return `${name} identifies a record or gives it a heading, and those are always public`;
}

/** A whole field, or the places of some of its subfields. */
export type PrivatePart = 'field' | number[];

interface Marks {
  /** Private when the first indicator is 0. */
  byIndicator: string;
  always: string;
  /** By tag, the codes of the private subfields. */
  subfields: Map<string, string>;
}

const withCodes = (codes: string, tags: string): [string, string][] =>
  tags.split(' ').map((tag) => [tag, codes]);

const EITHER_FORMAT: [string, string][] = [
  ...withCodes('x', '046 361 363 526 583 754 852 856 857 885'),
  ...withCodes('x', '853 854 855 863 864 865 866 867 868 876 877 878'),
  // Koha's copies: the nonpublic note, the price paid and the replacement price.
  ['952', 'xgv'],
];

const MARC_21: Marks = {
  byIndicator: '361 541 542 561 583',
  always: '667',
  subfields: new Map(EITHER_FORMAT),
};

/** Its 541 is a translated title, its 830 the cataloger's note, and a holdings 530 a copy. */
const UNIMARC: Marks = {
  byIndicator: '361 542 561 583',
  always: '830',
  subfields: new Map([...EITHER_FORMAT, ['899', 'x']]),
};

const UNIMARC_HOLDINGS: Marks = {
  ...UNIMARC,
  subfields: new Map([
    ...UNIMARC.subfields,
    ...withCodes('x', '252 500 501 502 510 511 512 520 521 522 530 531 532'),
  ]),
};

/** In a caption field, a $x of months or seasons is the calendar change, and no note. */
const isCalendarChange = (tag: string, text: string): boolean =>
  tag >= '853' && tag <= '855' && /^[\d, ]+$/.test(text);

const isDataField = (field: MarcField): field is DataField => 'subfields' in field;

const valueIn = ({ subfields }: DataField, code: string): string =>
  subfields.find(([one]) => one === code)?.[1] ?? '';

function marksOf({ fields }: MarcFields): Marks {
  const has = (tag: string): boolean => fields.some((field) => field.tag === tag);
  if (has('245')) return MARC_21;
  if (has('004') && has('252')) return UNIMARC_HOLDINGS;
  if (has('200')) return UNIMARC;
  const coded = (field: MarcField): boolean =>
    field.tag === '100' && isDataField(field) && /^[\d\s|#-]{8}/.test(valueIn(field, 'a'));
  if (!fields.some(coded)) return MARC_21;
  return has('004') ? UNIMARC_HOLDINGS : UNIMARC;
}

/** The tag that a field stands for, which for an 880 is another, and what pairs the two. */
function linkageOf(field: DataField): { tag: string; pair: string | undefined } {
  const [, linked, occurrence] = /^(\d{3})(?:-(\d+))?/.exec(valueIn(field, '6')) ?? [];
  const tag = (field.tag === '880' && linked) || field.tag;
  return { tag, pair: Number(occurrence) ? `${tag}-${Number(occurrence)}` : undefined };
}

const folded = (text: string): string =>
  text
    .trim()
    .toLowerCase()
    .replace(/[\s_]+/g, '');

/** A column that has no field of its own is imported as a note that opens with its heading. */
const isFromColumn = (text: string, { columns }: PrivateNames): boolean =>
  columns.some((column) => folded(text).startsWith(`${folded(column)}:`));

/** Columns whose headings say that they are private, in records that hold them as plain notes. */
const PRIVATE_COLUMN =
  /^((private|non-?public|staff|internal)[ _]?(note|comment)s?|lending patron):/i;

const isPrivateColumn = ({ tag, subfields }: DataField): boolean =>
  tag === '500' && PRIVATE_COLUMN.test(subfields[0]?.[1] ?? '');

/** An edited UNIMARC record goes out with an 886 around each MARC 21 field that it has no place for. */
function wrappedPartOf(field: DataField, named: PrivateNames): PrivatePart | undefined {
  const start = field.subfields.findIndex(([code]) => code === 'b') + 1;
  const [tag, indicators] = [valueIn(field, 'a'), valueIn(field, 'b')];
  const part = partOf({ tag, indicators, subfields: field.subfields.slice(start) }, MARC_21, named);
  return part === 'field' ? part : part?.map((place) => place + start);
}

function partOf(field: MarcField, marks: Marks, named: PrivateNames): PrivatePart | undefined {
  if (!isDataField(field)) return named.tags.includes(field.tag) ? 'field' : undefined;
  const tag = field.tag === '880' ? linkageOf(field).tag : field.tag;
  const marked = field.indicators.startsWith('0') && marks.byIndicator.includes(tag);
  if (marked || tag === marks.always || named.tags.includes(tag) || isPrivateColumn(field))
    return 'field';
  if (tag === '886' && /^marc21/.test(valueIn(field, '2')) && valueIn(field, 'b'))
    return wrappedPartOf(field, named);

  const codes = marks.subfields.get(tag) ?? '';
  if (!codes && named.tags.length + named.columns.length === 0) return undefined;
  const isNote = /^(5|85|87)/.test(tag);
  const places = field.subfields.flatMap(([code, text], place) =>
    (code !== '' && codes.includes(code) && !isCalendarChange(tag, text)) ||
    named.tags.includes(`${tag}$${code}`) ||
    (isNote && isFromColumn(text, named))
      ? place
      : [],
  );
  if (places.length === 0) return undefined;
  const isLeft = ([code]: [string, string], place: number): boolean =>
    !places.includes(place) && code !== '6' && code !== '8';
  return field.subfields.some(isLeft) ? places : 'field';
}

/** What is private in a record, by the place of each field. Most records have nothing. */
export function privatePartsOf(
  record: MarcFields,
  named: PrivateNames = NO_NAMES,
): Map<number, PrivatePart> {
  const [marks, parts] = [marksOf(record), new Map<number, PrivatePart>()];
  record.fields.forEach((field, place) => {
    const part = partOf(field, marks, named);
    if (part) parts.set(place, part);
  });
  if (parts.size === 0) return parts;

  // A field and its 880 say the same, even where only one of them has the indicator.
  const pairs = record.fields.map((field) =>
    isDataField(field) ? linkageOf(field).pair : undefined,
  );
  const hidden = new Set(pairs.filter((pair, place) => pair && parts.get(place) === 'field'));
  pairs.forEach((pair, place) => hidden.has(pair) && parts.set(place, 'field'));
  return parts;
}

/** How many of a record's fields are private, wholly or in part. */
export function countPrivateFields(record: MarcFields, named?: PrivateNames): number {
  return privatePartsOf(record, named).size;
}

/** The fields that are left when these parts are taken out. */
export function withoutParts(
  { fields }: MarcFields,
  parts: ReadonlyMap<number, PrivatePart>,
): MarcField[] {
  return fields.flatMap((field, place) => {
    const part = parts.get(place);
    if (part === 'field') return [];
    if (!part || !isDataField(field)) return field;
    return { ...field, subfields: field.subfields.filter((_one, at) => !part.includes(at)) };
  });
}
