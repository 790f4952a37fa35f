// Simple Dublin Core from a MARC record, after the Library of Congress crosswalk. That puts every
// name in `contributor`; harvesters look for authors in `creator`, so those who made the work go there.
import { fieldsOf, LETTERS, piecesOf, type Field, type Piece } from './marc/mapping/field.ts';
import { namePieces } from './marc/mapping/names.ts';
import { plain, unpunctuated } from './marc/mapping/punctuation.ts';
import { rolesIn } from './marc/mapping/relators.ts';
import { wholeTitle } from './marc/mapping/whole-title.ts';
import { codedView } from './marc/mapping/unimarc.ts';
import { controlValue, type MarcRecord } from './marc/record.ts';
import { xmlText } from './xml.ts';

export const DC_NAMESPACE = 'http://purl.org/dc/elements/1.1/';

type Source = (record: MarcRecord, fields: Field[]) => string[];

const from =
  (tags: RegExp, read: (field: Field) => string | string[]): Source =>
  (_record, fields) =>
    fields.filter(({ tag }) => tags.test(tag)).flatMap(read);

const only =
  (test: (field: Field) => boolean, source: Source): Source =>
  (record, fields) =>
    source(record, fields.filter(test));

const textsIn = (field: Field, codes: string): string[] =>
  piecesOf(field, codes).map(({ text }) => text);
const spelled = (pieces: Piece[]): string => plain(pieces.map(({ text }) => text).join(' '));

const joined = (codes: string) => (field: Field) => spelled(piecesOf(field, codes));
const each = (codes: string) => (field: Field) => textsIn(field, codes).map(plain);
/** A note is a sentence, and keeps its full stop. */
const note = (field: Field): string => textsIn(field, LETTERS.replace(/[wx]/g, '')).join(' ');
const name = (field: Field): string =>
  field.tag === '720' ? joined('a')(field) : spelled(namePieces(field));

function subject(field: Field): string {
  const relator = field.tag === '611' ? 'j' : 'e';
  const main = piecesOf(field, LETTERS.replace(/[iuvwxyz]/g, '').replace(relator, ''));
  return [spelled(main), ...each('vxyz')(field)].filter(Boolean).join('--');
}

const number = (scheme: string, pattern: RegExp) => (field: Field) =>
  textsIn(field, 'a').flatMap((text) => {
    const found = pattern.exec(text)?.[0];
    return found ? `urn:${scheme}:${found.toUpperCase()}` : [];
  });

const namesNoWork = (field: Field): boolean => piecesOf(field, 't').length === 0;
const madeTheWork = (field: Field): boolean => rolesIn(field).some(({ level }) => level === 'work');
const isPublication = ({ tag, ind2 }: Field): boolean => tag === '260' || '01 '.includes(ind2);
const isPublic = ({ tag, ind1 }: Field): boolean => !(/^5(4[12]|61|83)$/.test(tag) && ind1 === '0');

/** The DCMI type for each type of record in leader/06. */
const TYPES: Record<string, string> = {
  a: 'Text',
  c: 'Text',
  d: 'Text',
  t: 'Text',
  e: 'Image',
  f: 'Image',
  g: 'MovingImage',
  k: 'StillImage',
  i: 'Sound',
  j: 'Sound',
  p: 'Collection',
  r: 'PhysicalObject',
};

const type: Source = ({ leader }) => [
  TYPES[leader.charAt(6)] ?? '',
  leader.charAt(7) === 'c' ? 'Collection' : '',
];

/** The date as printed, or else the coded year. */
const date: Source = (record, fields) => {
  const printed = only(isPublication, from(/^26[04]$/, each('c')))(record, fields);
  const coded = controlValue(record, '008')?.slice(7, 11) ?? '';
  return printed.length === 0 && /^[12]\d{3}$/.test(coded) ? [coded] : printed;
};

const language: Source = (record, fields) =>
  [controlValue(record, '008')?.slice(35, 38) ?? '', ...from(/^041$/, each('adj'))(record, fields)]
    // Older records run several codes together.
    .flatMap((codes) => codes.toLowerCase().match(/^[a-z]{2}$|[a-z]{3}/g) ?? [])
    .filter((code) => !['und', 'zxx', 'xxx'].includes(code));

const ADDED_NAME = /^7(00|10|11|20)$/;

const CROSSWALK: [term: string, source: Source][] = [
  ['title', from(/^245$/, wholeTitle)],
  ['title', from(/^246$/, wholeTitle)],
  ['title', from(/^(130|240)$/, joined('adfklmnoprs'))],
  ['creator', from(/^1(00|10|11)$/, name)],
  ['creator', only((field) => namesNoWork(field) && madeTheWork(field), from(ADDED_NAME, name))],
  ['subject', from(/^6(00|10|11|30|50)$/, subject)],
  ['subject', from(/^(653|050|060|080|082)$/, each('a'))],
  ['description', only(isPublic, from(/^5(?!06|30|34|40|9)\d\d$/, note))],
  ['publisher', only(isPublication, from(/^26[04]$/, each('b')))],
  ['contributor', only((one) => namesNoWork(one) && !madeTheWork(one), from(ADDED_NAME, name))],
  ['date', date],
  ['type', type],
  ['type', from(/^655$/, subject)],
  ['format', from(/^300$/, joined('abcef'))],
  ['format', from(/^340$/, each('a'))],
  ['format', from(/^856$/, each('q'))],
  ['identifier', from(/^020$/, number('isbn', /\d[\d-]{7,15}[\dx]/i))],
  ['identifier', from(/^022$/, number('issn', /\d{4}-?\d{3}[\dx]/i))],
  ['identifier', from(/^024$/, each('a'))],
  ['identifier', from(/^856$/, (field) => textsIn(field, 'u'))],
  ['source', from(/^534$/, joined('t'))],
  ['source', from(/^786$/, joined('ot'))],
  ['language', language],
  ['relation', from(/^(440|490)$/, joined('anpv'))],
  ['relation', from(/^530$/, note)],
  ['relation', from(/^7([67]\d|8[057])$/, joined('aost'))],
  ['coverage', from(/^651$/, subject)],
  ['coverage', from(/^(662|751|752)$/, (field) => each('abcdfgh')(field).join('--'))],
  ['rights', from(/^(506|540)$/, note)],
];

/** Each value once. A field in another script is a value of its own. */
export function dublinCoreOf(record: MarcRecord): [term: string, text: string][] {
  const fields = fieldsOf(record);
  const seen = new Set<string>();
  return CROSSWALK.flatMap(([term, source]) =>
    source(codedView(record), fields).flatMap((text): [string, string][] => {
      const key = `${term} ${unpunctuated(text)}`;
      if (!unpunctuated(text) || seen.has(key)) return [];
      seen.add(key);
      return [[term, text]];
    }),
  );
}

/** The elements alone, one to a line. Whatever holds them must bind `dc` to `DC_NAMESPACE`. */
export function dublinCoreXml(record: MarcRecord): string {
  return dublinCoreOf(record)
    .map(([term, text]) => `<dc:${term}>${xmlText(text)}</dc:${term}>\n`)
    .join('');
}
