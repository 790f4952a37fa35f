// Whether two records with one number are versions of one record, by what they say and who sent them.
import { align, isOneTitle, titleWords } from '../../rules/matching/titles/title-words.ts';
import { normalize } from '../../rules/text/normalize.ts';
import { openingNumber, standardNumber } from '../../rules/text/standard-numbers.ts';
import { identify, kindOf } from '../marc/mapping/describe.ts';
import { fieldsOf, firstOf, LETTERS, piecesOf, tagged } from '../marc/mapping/field.ts';
import { keysOf } from '../marc/mapping/identifiers.ts';
import { shelvedCopiesIn } from '../marc/mapping/item-fields.ts';
import { controlValue, type MarcRecord } from '../marc/record.ts';
import { formerNumbersOf, withAgency } from './record-numbers.ts';

export interface Traits {
  kind: ReturnType<typeof kindOf>;
  /** The source that it is stored under, and whether a person gave that. */
  source: string;
  named: boolean;
  /** Its 003, its 040 $a, and every library in its 040. */
  numberedBy: string;
  catalogedBy: string;
  libraries: string[];
  /** Its title proper, or its heading. Empty if it has none. */
  title: string;
  /** How many fields describe it besides the title. */
  fullness: number;
  /** The words of its names, or of its heading's forms. */
  names: string[];
  isbns: string[];
  /** The numbers that other agencies give to the record, as `identifierKey` writes them. */
  numbers: string[];
  barcodes: string[];
  locations: string[];
  shelves: string[];
  year: string[];
  publisher: string[];
  /** The 004 of a holdings record. */
  holdingsOf: string | undefined;
  /** Its 005, which sorts by time. */
  changed: string;
}

/** OCLC numbers and touches the records of thousands of libraries, so its codes tell none apart. */
const isUtility = (code: string): boolean => /^oc(o?lc.?|l)$/.test(code);
const folded = (code = ''): string => code.toLowerCase().replace(/[^\p{L}\p{N}]/gu, '');

/** `source` is the one that the record is stored under. */
export function traitsOf(record: MarcRecord, source: string): Traits {
  const [kind, fields] = [kindOf(record), fieldsOf(record)];
  const texts = (tags: string, codes: string): string[] =>
    tagged(fields, tags).flatMap((field) => piecesOf(field, codes).map(({ text }) => text));
  const forms = fields
    .filter(({ tag }) => kind === 'authority' && /^[14]/.test(tag))
    .map((field) => piecesOf(field, LETTERS.replace(/[iw]/g, '')).map(({ text }) => text))
    .map((parts) => parts.join(' '));
  const title = forms[0] ?? texts('245', 'anp').join(' ');
  const names = kind ? forms : texts('100 110 111 700 710 711', 'a').map((n) => n.split(',')[0]!);
  const copies = shelvedCopiesIn(fields).copies.flat();
  const ofCopies = (element: string): string[] =>
    copies.flatMap((value) => (value.element === element ? folded(value.text) : []));
  const fullness = fields.filter(({ tag }) => /^(02|[1-8])/.test(tag) && tag !== '245').length;
  const numberedBy = controlValue(record, '003')?.trim();
  const cited = texts('035', 'a').filter((text) => text.startsWith('('));
  const number = controlValue(record, '001')?.trim() ?? '';
  // Many libraries leave OCLC's code in the 003 beside a number of their own.
  const isOclcs = isUtility(folded(numberedBy)) && !cited.some((text) => /^\(ocolc/i.test(text));
  return {
    kind,
    source: folded(source),
    named: source !== '' && source !== identify(record).source,
    numberedBy: folded(numberedBy),
    catalogedBy: folded(firstOf(tagged(fields, '040')[0], 'a')),
    libraries: texts('040', 'acd').map(folded),
    title,
    fullness,
    names: names.flatMap(titleWords).filter((word) => word.length > 1),
    isbns: texts('020 022', 'az').flatMap((text) => standardNumber(openingNumber(text)) ?? []),
    numbers: keysOf([
      ...texts('010', 'a').map((text) => `(DLC)${text}`),
      ...cited,
      ...formerNumbersOf(record),
      ...(isOclcs ? [`(OCoLC)${number}`] : []),
      withAgency(number) ?? '',
    ]),
    barcodes: ofCopies('barcode'),
    locations: ofCopies('location'),
    shelves: ofCopies('call-number'),
    year: texts('260 264', 'c').flatMap((text) => text.match(/\d{4}/g) ?? []),
    publisher: texts('260 264', 'b').map(folded),
    holdingsOf: controlValue(record, '004')?.trim(),
    changed: controlValue(record, '005')?.trim() ?? '',
  };
}

type List = { [Key in keyof Traits]: Traits[Key] extends string[] ? Key : never }[keyof Traits];

export const share = (a: Traits, b: Traits, list: List): boolean =>
  a[list].some((one) => b[list].includes(one));
/** Both give some, and none of the same. */
export const differ = (a: Traits, b: Traits, list: List): boolean =>
  a[list].length > 0 && b[list].length > 0 && !share(a, b, list);

/** Whether two titles have any telling word in common, allowing for a slip. */
export function haveCommonWords(a: string, b: string): boolean {
  const [one, other] = [titleWords(a), titleWords(b)];
  return one.some((word) => other.includes(word)) || align(one, other).shared > 0;
}

export const haveOneTitle = ({ title: a }: Traits, { title: b }: Traits): boolean =>
  !!a && !!b && (normalize(a) === normalize(b) || isOneTitle(a, b));

/** `doubtful` is a record that has changed in what identifies it, and kept something. */
export type Likeness = 'same' | 'doubtful' | 'other';

function publicationsAre(a: Traits, b: Traits): Likeness {
  const titled = haveOneTitle(a, b);
  if (share(a, b, 'isbns') || share(a, b, 'numbers')) return 'same';
  if (share(a, b, 'barcodes')) return titled ? 'same' : 'doubtful';
  const against = (['isbns', 'barcodes', 'year'] as const).filter((list) => differ(a, b, list));
  // Two poets' "Poems" are two books, but an author alone may be corrected.
  if (titled && differ(a, b, 'names')) return against.length > 0 ? 'other' : 'doubtful';
  if (titled) return against.length > 1 ? 'doubtful' : 'same';
  if (differ(a, b, 'names')) return 'other';
  const imprint = share(a, b, 'year') && share(a, b, 'publisher');
  const [named, worded] = [share(a, b, 'names'), haveCommonWords(a.title, b.title)];
  if (named && worded && !differ(a, b, 'barcodes') && !differ(a, b, 'isbns')) return 'doubtful';
  return against.length === 0 && (named || imprint || !a.title || !b.title) ? 'doubtful' : 'other';
}

export function likenessOf(a: Traits, b: Traits): Likeness {
  if (!a.kind) return publicationsAre(a, b);
  const lists = ['numbers', 'names', 'barcodes', 'shelves'] as const;
  const related = lists.some((list) => share(a, b, list));
  if (related || (a.holdingsOf && a.holdingsOf === b.holdingsOf)) return 'same';
  // A heading may change wholly under its agency's number, and a copy be moved to another record.
  const moved = a.kind === 'holdings' && !differ(a, b, 'barcodes');
  return moved || (a.kind === 'authority' && a.source !== '') ? 'doubtful' : 'other';
}

/** The libraries whose number a record's 001 may be. */
const keepersOf = ({ numberedBy, catalogedBy }: Traits): string[] =>
  (numberedBy && !isUtility(numberedBy) ? [numberedBy] : [numberedBy, catalogedBy]).filter(Boolean);

/** Whether their copies show that they are one library's, or two libraries'. Most say neither. */
export function byCopies(a: Traits, b: Traits): boolean | undefined {
  if (share(a, b, 'barcodes')) return true;
  const apart = differ(a, b, 'barcodes') || differ(a, b, 'locations');
  return apart && !share(a, b, 'locations') ? false : undefined;
}

/** Whether two records may be one library's, by what they say themselves. An 003 comes and goes. */
export function claimOneLibrary(a: Traits, b: Traits): boolean {
  const copies = byCopies(a, b);
  if (copies !== undefined) return copies;
  if (keepersOf(a).some((one) => keepersOf(b).includes(one))) return true;
  if (a.numberedBy && b.numberedBy) return false;
  // Two libraries do not give one number to one title by chance, whoever cataloged it.
  if (haveOneTitle(a, b) || share(a, b, 'numbers')) return true;
  const codes = (one: Traits): string[] =>
    [one.numberedBy, ...one.libraries].filter((code) => code && !isUtility(code));
  const [ours, theirs] = [codes(a), codes(b)];
  return ours.length === 0 || theirs.length === 0 || ours.some((code) => theirs.includes(code));
}

/** The same, where a source that a person has named outranks what a record says. */
export function haveOneSource(a: Traits, b: Traits): boolean {
  if (a.source === b.source) return true;
  if (a.named) return !b.named && keepersOf(b).includes(a.source);
  return b.named ? keepersOf(a).includes(b.source) : claimOneLibrary(a, b);
}
