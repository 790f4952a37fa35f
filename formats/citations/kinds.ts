// The kinds of publication that citations tell apart, and what each format calls them.
import { tagged, type Field } from '../marc/mapping/field.ts';
import type { MarcRecord } from '../marc/record.ts';

interface Names {
  ris: string;
  bibtex: string;
  /** Says in words what BibTeX has no type for. */
  medium?: string;
}

const KINDS = {
  book: { ris: 'BOOK', bibtex: 'book' },
  serial: { ris: 'JFULL', bibtex: 'periodical' },
  article: { ris: 'JOUR', bibtex: 'article' },
  chapter: { ris: 'CHAP', bibtex: 'incollection' },
  thesis: { ris: 'THES', bibtex: 'phdthesis' },
  manuscript: { ris: 'MANSCPT', bibtex: 'misc', medium: 'Manuscript' },
  film: { ris: 'MPCT', bibtex: 'misc', medium: 'Film or video' },
  sound: { ris: 'SOUND', bibtex: 'misc', medium: 'Sound recording' },
  score: { ris: 'MUSIC', bibtex: 'misc', medium: 'Musical score' },
  map: { ris: 'MAP', bibtex: 'misc', medium: 'Map' },
  image: { ris: 'ART', bibtex: 'misc', medium: 'Image' },
  computer: { ris: 'COMP', bibtex: 'misc', medium: 'Computer file' },
  other: { ris: 'GEN', bibtex: 'misc' },
} satisfies Record<string, Names>;

export type Kind = keyof typeof KINDS;

export const namesOf = (kind: Kind): Names => KINDS[kind];

/** By leader/06, for all but text. A 'g' that does not move is a slide or a transparency. */
const BY_TYPE: Record<string, Kind> = {
  c: 'score',
  d: 'score',
  e: 'map',
  f: 'map',
  g: 'image',
  i: 'sound',
  j: 'sound',
  k: 'image',
  m: 'computer',
  o: 'other',
  p: 'other',
  r: 'other',
};

export function kindOf(
  { leader }: MarcRecord,
  fields: Field[],
  { movingImage, published }: { movingImage: boolean; published: boolean },
): Kind {
  const [type, level] = [leader.charAt(6), leader.charAt(7)];
  const other = movingImage ? 'film' : BY_TYPE[type];
  if (other) return other;
  if (level === 's') return 'serial';
  const [host] = 'ab'.includes(level) ? tagged(fields, '773') : [];
  if (host) {
    const inSerial = host.pieces.some(
      ({ code, text }) => code === 'x' || (code === '7' && text[3] === 's'),
    );
    return level === 'b' || inSerial ? 'article' : 'chapter';
  }
  if (!published && tagged(fields, '502').length > 0) return 'thesis';
  return type === 't' ? 'manuscript' : 'book';
}
