// The headers that people give their columns. Case, accents, spaces and punctuation don't count.
import { memoize } from '../../rules/text/memoize.ts';
import type { Reading } from './readings.ts';

/** For each reading, its headers, with commas between. */
export type Headers = Partial<Record<Reading, string>>;

/** Those that the first release knew. Stored records were made by this table: add to the next. */
const FIRST_HEADERS: Headers = {
  id: 'id, control number, control no, record id, record number, record no, bib id, biblionumber, 001',
  title: `title, book title, main title, title proper, item title, titel, titre, titulo, titolo, tittel`,
  subtitle: 'subtitle, untertitel, sous-titre, subtitulo',
  author: `author, creator, author name, main author, primary author, writer, written by, by,
    additional author, other author, secondary author, co-author, autor, autores, autore, auteur,
    verfasser, forfatter`,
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
    jahr, erscheinungsjahr, annee, ano, anno, fecha, jaar`,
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
  work: 'work',
  'work-id': 'work id',
  'expression-id': 'expression id',
};

const MORE_HEADERS: Headers = {
  title: `title/subtitle, full title, title statement, book name, name of book, title of book,
    article title, document title, 245a, tytul, название, заглавие, 书名, 書名, 题名, タイトル`,
  subtitle: '245b, ondertitel, sottotitolo, undertittel',
  volume: 'volume, vol, volume number, volume no, part, part number, season, band, tome, tomo',
  'original-title': 'original title, uniform title, originaltitel, titre original, titulo original',
  author: `first author, book author, author/creator, creator name, author full name, 100a, autorin,
    event actors, autoren, autori, forfattare, автор, 作者, 著者`,
  responsibility: 'statement of responsibility, responsibility, 245c',
  'author-inverted': 'author l-f, author sort, author (last first), author lf, sort author',
  surname: 'family name, nachname',
  forename: 'given name, vorname',
  editor: 'first editor',
  translator: 'traduttore, vertaler',
  narrator: 'narrator, narrated by, read by',
  composer: 'composer',
  director: 'director, directed by',
  performer: 'performer, cast member',
  contributor: 'author (contributor), added author, add author',
  role: 'role, author role, primary author role, secondary author role, contributor role',
  edition: 'grade, grade level, level, 250a, ausgabe',
  place: 'place published, city of publication, erscheinungsort, verlagsort, 260a, 264a',
  publisher: 'publishing house, editora, wydawnictwo, 260b, 264b, издательство, 出版社',
  date: `copyright, copyright date, copyright year, published date, published year, publish year,
    release date, release year, date de publication, annee de publication, ano de publicacion,
    yr, event dates, 260c, 264c, год, 出版年`,
  imprint: 'imprint, pub info, publication info, publication information, publication details',
  'original-date': `original publication year, original publication date, original year,
    first published, first publish year`,
  format: `format, type, item type, reference type, material type, mat type, resource type,
    document type, publication type, entry type, media, media type, medium, binding`,
  extent: 'num pages, no of pages, 300a, seiten, umfang, paginas, nombre de pages, pagine',
  series: 'series name, serie, 490a',
  'series-number': 'series number, series no, series index, number in series, series volume',
  host: 'publication title, source title, journal, journal title, journal/book, container title',
  issue: 'issue, issue number',
  'host-pages': 'page range',
  language: 'language of original document',
  'original-language': 'original language',
  subjects: 'manual tag, automatic tag, author keyword, index keyword, lcsh, 650a',
  keywords: 'category, categories',
  summary: 'abstract note, 520a, resume, resumen, zusammenfassung, beschreibung',
  contents: 'contents, table of contents',
  dewey: 'dewey, dewey decimal, dewey number, dewey decimal number, ddc',
  lcc: 'lcc, lc classification, lc class, library of congress classification',
  isbn: 'eisbn, print isbn, online isbn, 020, 020a',
  issn: 'eissn, print issn, online issn, 022, 022a',
  doi: 'doi',
  lccn: 'lccn, lc control number',
  oclc: 'oclc, oclc number, oclc no, oclc control number, oclc control number (035a), ocn',
  identifier: `identifier, standard number, standard no, isbn/issn, issn/isbn, isbn/uid, ean, upc,
    ean/isbn, isbn/ean, upc/isbn, isbn/upc`,
  url: 'web address, website, 856u',
  location: `library, library name, home library, home location, permanent location, location name,
    shelf location, sublocation, room, emplacement, ubicacion`,
  'call-number': 'item call number, permanent call number, local call number, other call number',
  barcode: 'copy barcode, barcode no',
  'copy-number': 'copy number, copy no, copy',
  'copy-note': `copy note, item note, condition, accession number, accession no, acc no, inventory number,
    enumeration, chronology, serial enumeration`,
  id: 'bib number, bib no, bib record number, system number',
  note: `public note, general note, review, copies, number of copies, quantity, qty, page start, page end, dimensions, anmerkung,
    bemerkung, nota`,
};

/** "Author(s)", "Authors" and "Author 2" are all "author". */
export const keyOf = memoize((header) => {
  const bare = header
    .normalize('NFD')
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, '');
  return bare.replace(/(?<=\p{L})\d{1,2}$/u, '').replace(/s$/, '');
});

/** Longer text is a cell of some row above the headers. */
export const MOST_HEADER = 60;

/** Looks headers up in tables, of which the later prevail. */
export function lookupIn(...tables: Headers[]): (header: string) => Reading | undefined {
  const readings = new Map(
    tables.flatMap((table) =>
      Object.entries(table).flatMap(([reading, headers]) =>
        headers.split(',').map((header) => [keyOf(header), reading as Reading] as const),
      ),
    ),
  );
  // Dublin Core puts a prefix before its names.
  return (header) =>
    header.length > MOST_HEADER
      ? undefined
      : readings.get(keyOf(header.replace(/^\s*dc(terms)?[.:]/i, '')));
}

export const firstReadingOf = lookupIn(FIRST_HEADERS);

export const usualReadingOf = lookupIn(FIRST_HEADERS, MORE_HEADERS);
