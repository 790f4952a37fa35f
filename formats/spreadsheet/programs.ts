// The programs whose exports have headers of their own, or mean something else by a usual one.
import { keyOf, lookupIn, MOST_HEADER, type Headers } from './headers.ts';
import type { Reading } from './readings.ts';

export interface Program {
  name: string;
  readingOf: (header: string) => Reading | undefined;
  /** What parts names: commas if `listed`, ampersands if `joined`, and never a comma if `inverted`. */
  names?: 'listed' | 'joined' | 'inverted';
  /** Its titles are a MARC record's, with the statement of responsibility after a slash. */
  isbd?: boolean;
  /** Its longer texts are HTML. */
  html?: boolean;
  /** Its record numbers are the same for all its users, so the records name it as their source. */
  numbers?: boolean;
  /** All that it lists is online. */
  online?: boolean;
}

interface Entry extends Omit<Program, 'readingOf'> {
  /** Any one of these headers, or pairs joined by +, tells its exports from others. */
  marks: string;
  /** What it calls private is private, as are a person's reading and the program's own bookkeeping. */
  headers: Headers;
}

const ENTRIES: Entry[] = [
  {
    name: 'Goodreads',
    marks: 'author l-f, exclusive shelf, bookshelves with positions',
    names: 'listed',
    html: true,
    numbers: true,
    headers: {
      id: 'book id',
      // Translators and illustrators are among them, with nothing to tell which is which.
      contributor: 'additional authors',
      keywords: 'bookshelves',
      note: 'my review, condition description',
      'private-note': `my rating, average rating, date read, date added, exclusive shelf, spoiler,
        read count, owned copies, recommended for, recommended by, original purchase date,
        original purchase location, bcid, bookshelves with positions`,
    },
  },
  {
    name: 'LibraryThing',
    marks:
      'sort character, dewey wording, lending patron, primary author role, primary author + book id, primary author + work id, book id + work id',
    names: 'inverted',
    numbers: true,
    headers: {
      id: 'book id',
      contributor: 'secondary author',
      imprint: 'publication',
      note: 'weight, height, thickness, length, dewey wording',
      'private-note': `work id, rating, acquired, date started, date read, bcid, collections, source,
        entry date, from where, lending patron, lending status, lending start, lending end,
        list price, purchase price, value`,
      'leave-out': 'sort character',
    },
  },
  {
    name: 'StoryGraph',
    marks: 'isbn/uid, character- or plot-driven',
    names: 'listed',
    html: true,
    headers: {
      note: 'content warnings, content warning description',
      'private-note': `read status, date added, last date read, dates read, read count, moods, pace,
        character- or plot-driven, strong character development, loveable characters,
        diverse characters, flawed characters, star rating, owned`,
    },
  },
  {
    name: 'Libib',
    marks: 'ean_isbn13, upc_isbn10',
    names: 'listed',
    headers: {
      identifier: 'ean_isbn13, upc_isbn10',
      series: 'group',
      location: 'collection',
      extent: 'length, length_of',
      note: 'number_of_discs, number_of_players, age_group, ensemble, aspect_ratio, esrb, lexile',
      'private-note': `price, rating, review_date, review_created, status, began, began_date,
        completed, completed_date, added`,
    },
  },
  {
    name: 'Calibre',
    marks: 'author_sort, title_sort, series_index + uuid, series_index + pubdate',
    names: 'joined',
    html: true,
    headers: {
      summary: 'comments',
      'private-note': 'cover, formats, size, timestamp, last_modified, uuid, library_name, rating',
      'leave-out': 'title_sort',
    },
  },
  {
    name: 'Zotero',
    marks: 'abstract note, manual tags, automatic tags, key + item type',
    names: 'inverted',
    html: true,
    numbers: true,
    headers: {
      id: 'key',
      'host-pages': 'pages',
      url: 'link attachments',
      note: `number of volumes, journal abbreviation, short title, series text, rights, type, archive,
        archive location, extra, series editor, attorney agent, book author, commenter, cosponsor,
        counsel, interviewer, producer, recipient, reviewed author, scriptwriter, words by, guest,
        number, running time, scale, artwork size, filing date, application number, assignee,
        issuing authority, country, meeting name, conference name, court, references, reporter,
        legal status, priority numbers, programming language, version, system, code, code number,
        section, session, committee, history, legislative body`,
      'private-note': 'date added, date modified, access date, library catalog, file attachments',
    },
  },
  {
    name: 'EndNote',
    marks: 'reference type, secondary title, place published',
    names: 'inverted',
    headers: {
      editor: 'secondary author, tertiary author',
      contributor: 'subsidiary author',
      host: 'secondary title',
      series: 'tertiary title',
      issue: 'number',
      note: `journal abbreviation, number of volumes, section, type of work, short title, alternate title,
        original publication, reprint edition, reviewed item, accession number, label`,
      'private-note': `research notes, author address, file attachments, access date,
        name of database, database provider`,
    },
  },
  {
    name: 'KBART',
    marks: 'print_identifier, online_identifier, publication_title + title_url',
    names: 'inverted',
    online: true,
    headers: {
      id: 'title_id',
      title: 'publication_title',
      identifier: 'print_identifier, online_identifier',
      url: 'title_url',
      'coverage-from': 'date_first_issue_online',
      'coverage-to': 'date_last_issue_online',
      date: 'date_monograph_published_print, date_monograph_published_online',
      volume: 'monograph_volume',
      edition: 'monograph_edition',
      note: `num_first_vol_online, num_first_issue_online, num_last_vol_online, num_last_issue_online,
        embargo_info, coverage_depth, coverage_notes, access_type`,
      'private-note': 'parent_publication_title_id, preceding_publication_title_id',
    },
  },
  {
    name: 'Koha',
    marks:
      'biblionumber, itemnumber + itype, homebranch, publishercode, home library + current library',
    names: 'inverted',
    isbd: true,
    headers: {
      publisher: 'publishercode',
      'original-title': 'unititle',
      series: 'collectiontitle',
      location: 'homebranch, branchname',
      format: 'itype',
      url: 'uri',
      'copy-note': 'enumchron, stocknumber, ccode, collection, materials',
      note: 'illus, size, part_name',
      'private-note': `itemnumber, biblioitemnumber, holdingbranch, current library, price,
        replacementprice, booksellerid, dateaccessioned, datelastseen, datelastborrowed, datecreated,
        timestamp, onloan, issues, renewals, reserves, checkouts, notforloan, itemlost, damaged,
        withdrawn, status, frameworkcode`,
      'leave-out': 'cn_sort',
    },
  },
  {
    name: 'Alma',
    marks: 'mms id, mms record id, type / creator / imprint',
    names: 'inverted',
    isbd: true,
    headers: {
      id: 'mms id, mms record id',
      imprint: 'type / creator / imprint',
      format: 'bib material type, item material type',
      location: 'permanent physical location, local location, location code',
      'copy-number': 'copy id',
      'copy-note': 'description, public note',
      'private-note': `item id, item pid, physical item id, holdings id, hol record id, fulfillment note,
        process type, base status, lifecycle, policy, item policy, creation date, modification date,
        due date`,
      'leave-out': 'title (normalized), title (filing), normalized call number',
    },
  },
  {
    name: 'Sierra',
    marks:
      'record #(biblio), record #(bibliographic), record #(item), call #(biblio), call #(item)',
    names: 'inverted',
    isbd: true,
    headers: {
      id: 'record #(biblio), record #(bibliographic)',
      oclc: 'oclc #',
      extent: 'description, descript',
      'call-number': 'call #(biblio), call #(bibliographic), call #(item)',
      'private-note': 'record #(item), created(item), cat date, status, price, tot chkout, message',
    },
  },
  {
    name: 'Destiny',
    marks: 'title/subtitle, sublocation + material type',
    names: 'inverted',
    isbd: true,
    headers: {
      'private-note': 'status, date acquired, purchase price, vendor, funding source, circulations',
    },
  },
];

const PROGRAMS = ENTRIES.map(({ marks, headers, ...traits }) => ({
  marks: marks.split(',').map((mark) => mark.split('+').map(keyOf)),
  program: { ...traits, readingOf: lookupIn(headers) },
}));

export const programNamed = (name: string): Program =>
  PROGRAMS.find(({ program }) => program.name === name)!.program;

export function programOf(headers: string[]): Program | undefined {
  const keys = new Set(headers.filter(({ length }) => length <= MOST_HEADER).map(keyOf));
  return PROGRAMS.find(({ marks }) => marks.some((mark) => mark.every((key) => keys.has(key))))
    ?.program;
}
