// The fields that put several records' titles in one volume.
import { tellingWords, type BoundRelation } from '../../../rules/incoming/bound-with.ts';
import type { BoundWith, Citation } from '../../../rules/incoming/bound-with.ts';
import { titleKey } from '../../../rules/incoming/description.ts';
import { barcodesOf } from '../../../rules/matching/copies.ts';
import { controlValue, type MarcRecord } from '../record.ts';
import { firstOf, piecesOf, tagged, type Field } from './field.ts';
import { keysOf, localNumber, type Identity } from './identifiers.ts';

const subfields = (field: Field, code: string): string[] =>
  piecesOf(field, code).map(({ text }) => text);

/** Aleph leaves out the zeros of a system number. */
const alephNumbers = (field: Field): string[] =>
  /^(ITM|ANA)$/.test(firstOf(field, 'a') ?? '')
    ? subfields(field, 'b').flatMap((number) => [number, number.padStart(9, '0')])
    : [];

const saysWith = (field: Field): boolean =>
  /\b(bound|issued|filmed) with\b/i.test(firstOf(field, 'i') ?? '');

const linked = (field: Field): string[] => subfields(field, 'w');

const LINKS: Record<string, [BoundRelation, numbersIn: (field: Field) => string[]]> = {
  773: ['within', linked],
  774: ['contains', linked],
  777: ['with', linked],
  787: ['with', (field) => (saysWith(field) ? linked(field) : [])],
  LKR: ['within', alephNumbers],
};

const WITH_NOTE =
  /^(?:(?:[\w']+ )?copy:? (?:is )?)?(?:(?:bound|issued|filmed) (?:together )?with|with this (?:is|are) (?:bound|issued)|with(?=:))\b:? ?(?:his |her |their |the author's )?/i;
const MOST_CITED_BY_A_NOTE = 100;
/** A title stands first in a citation, or after a name, which may have two initials. */
const OPENING_PARTS = 4;
/** Stands for the source of records that name none, which are taken for one library's. */
const UNNAMED = '?';

/** A source that comes from the 040 is the library that first cataloged the title, and not the holder. */
export function libraryOf(record: MarcRecord, fields: Field[], source: string): string {
  const named = controlValue(record, '003')?.trim() === source;
  return named || source !== firstOf(tagged(fields, '040')[0], 'a') ? source : '';
}

/** The numbers that a record with this source and library means by those that it writes. */
export function citing(
  written: string[],
  { source, library }: { source: string; library: string },
): Pick<Citation, 'sure' | 'unsure'> {
  // A library may put its own code before a number, in a file whose records do not name it.
  const parted = written.map((text) => /^(?:\((.*?)\))? ?(.*)$/s.exec(text)!);
  const own = parted.flatMap(([, agency, number]) => (!agency || agency === source ? number! : []));
  const others = library ? [] : parted.map(([, , number]) => localNumber('', number!));
  return {
    sure: own.map((number) => localNumber(source || UNNAMED, number)),
    unsure: [...new Set([...keysOf(written), ...others])],
  };
}

/** Whatever could be a title in "With: Ames, Ty. On ferries. London, 1850 -- Tides / Al Bell". */
function titlesNamedIn(note: Field): string[] {
  const text = firstOf(note, 'a') ?? '';
  const opening = WITH_NOTE.exec(text)?.[0] ?? (note.tag === '501' ? '' : undefined);
  if (opening === undefined) return [];
  return text
    .slice(opening.length)
    .split(/--|; and:? /, MOST_CITED_BY_A_NOTE)
    .flatMap((citation) => citation.split(/\. | [/:;] |, by | \(/, OPENING_PARTS))
    .filter((part) => /\p{L}{3}/u.test(part))
    .map(titleKey);
}

/** Koha's 773 names the very copy, by its number in $9 and its barcode in $o. */
const hostBarcodeIn = (field: Field): string[] =>
  field.tag === '773' && firstOf(field, '9')
    ? barcodesOf([{ element: 'barcode', text: firstOf(field, 'o') }])
    : [];

const unlessEmpty = <Item>(list: Item[]): Item[] | undefined =>
  list.length > 0 ? list : undefined;

export function boundWithIn(record: MarcRecord, fields: Field[], identity: Identity): BoundWith {
  const { source, controlNumber } = identity;
  const library = libraryOf(record, fields, source);
  const links = tagged(fields, Object.keys(LINKS).join(' '));
  const citations = links.flatMap((field): Citation | [] => {
    const [relation, numbersIn] = LINKS[field.tag]!;
    const written = hostBarcodeIn(field).length > 0 ? [] : numbersIn(field);
    if (written.length === 0) return [];
    const words = tellingWords(firstOf(field, 't'));
    return { relation, ...citing(written, { source, library }), words, field: field.index };
  });
  const named = [...new Set(tagged(fields, '500 501 563 590').flatMap(titlesNamedIn))];
  const own = named.length > 0 && firstOf(tagged(fields, '245')[0], 'a');
  return {
    library,
    numbers: !source && controlNumber ? [localNumber(UNNAMED, controlNumber)] : undefined,
    citations: unlessEmpty(citations),
    barcodes: unlessEmpty(links.flatMap(hostBarcodeIn)),
    note: own ? { own: titleKey(own), named } : undefined,
  };
}
