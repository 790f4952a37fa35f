// The headers that people give their columns. Case, accents, spaces and punctuation don't count.
import { headerKey, type Reading, type SheetOptions } from './readings.ts';

const HEADERS = {
  id: 'id, control number, control no, record id, record number, record no, bib id, biblionumber, 001',
  title: `title, book title, main title, title proper, item title, titel, titre, titulo, titolo, tittel`,
  subtitle: 'subtitle, untertitel, sous-titre, subtitulo',
  author: `author, creator, author name, main author, primary author, writer, written by, by,
    additional author, other author, secondary author, co-author, autor, autores, autore, auteur,
    verfasser, forfatter, event actors`,
  surname: 'author last name, author surname, author last, last name, surname',
  forename: 'author first name, author forename, author first, first name, forename',
  editor: 'editor, edited by, herausgeber',
  translator: 'translator, translated by, ubersetzer, traducteur, traductor',
  illustrator: 'illustrator, illustrated by',
  contributor: 'contributor',
  edition: 'edition, edition statement, auflage, edicion',
  place: 'place, place of publication, publication place, pub place, city, ort, lieu, lugar',
  publisher: `publisher, publisher name, published by, imprint, verlag, editeur, editorial, editore,
    uitgever, forlag`,
  date: `date, year, publication date, publication year, date of publication, year of publication,
    date published, year published, published, pub date, pub year, publish date, issued, date issued,
    jahr, erscheinungsjahr, annee, ano, anno, fecha, jaar, event dates`,
  isbn: 'isbn, isbn number, isbn no',
  issn: 'issn',
  language: 'language, lang, language code, sprache, langue, idioma, lingua, taal',
  subjects: `subject, subject heading, topic, schlagwort, schlagworter, sujet, materia, tema, soggetti`,
  keywords: 'keyword, tag, mots-cles',
  genre: 'genre',
  series: 'series, series title, reihe',
  extent: 'extent, pages, number of pages, page count, pagination, physical description',
  summary: 'summary, abstract, description, synopsis',
  note: 'note, comment, remark',
  url: 'url, link',
  location: 'location, shelving location, shelf, branch, standort',
  'call-number': `call number, call no, call, shelfmark, classmark, shelf number, signatur, cote, signatura`,
  barcode: 'barcode, item barcode, barcode number, strichcode, code-barres, codigo de barras',
  'private-note': 'private note, private comment, nonpublic note, staff note, internal note',
  work: 'work',
  'work-id': 'work id',
  'expression-id': 'expression id',
};

/** "Author(s)", "Authors" and "Author 2" are all "author". */
function keyOf(header: string): string {
  const bare = header
    .normalize('NFD')
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, '');
  return bare.replace(/(?<=\p{L})\d{1,2}$/u, '').replace(/s$/, '');
}

const COLUMNS = new Map(
  Object.entries(HEADERS).flatMap(([column, headers]) =>
    headers.split(',').map((header) => [keyOf(header), column as Reading] as const),
  ),
);

export function columnOf(header: string): Reading | undefined {
  if (header.length > 60) return undefined;
  // Dublin Core puts a prefix before its names.
  return COLUMNS.get(keyOf(header.replace(/^\s*dc(terms)?[.:]/i, '')));
}

export const chosenFor = (header: string, { columns = {} }: SheetOptions): Reading | undefined =>
  Object.entries(columns).find(([one]) => headerKey(one) === headerKey(header))?.[1];
