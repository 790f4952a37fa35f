// The ways in which a column can be read, and what is reported of how a sheet's columns were.

/** Each reading's name on the command line and in the API, with its label, in the order to offer. */
export const READINGS = {
  title: 'Title',
  subtitle: 'Subtitle',
  volume: 'Volume, part or season',
  'original-title': 'Original title',
  responsibility: 'Statement of responsibility',
  author: 'Author',
  'author-inverted': 'Author again, surname first',
  surname: 'Author’s surname',
  forename: 'Author’s forename',
  editor: 'Editor',
  translator: 'Translator',
  illustrator: 'Illustrator',
  narrator: 'Narrator',
  composer: 'Composer',
  director: 'Director',
  performer: 'Performer',
  contributor: 'Contributor',
  role: 'Role of the names in the column before',
  edition: 'Edition',
  place: 'Place of publication',
  publisher: 'Publisher',
  date: 'Date of publication',
  imprint: 'Place, publisher and date together',
  'original-date': 'Date of first publication',
  format: 'Kind or format',
  extent: 'Pages or extent',
  series: 'Series',
  'series-number': 'Number in the series',
  host: 'Journal or book that it is in',
  issue: 'Issue of the journal',
  'host-pages': 'Pages in the journal or book',
  language: 'Language',
  'original-language': 'Original language',
  subjects: 'Subject headings',
  keywords: 'Keywords or tags',
  genre: 'Genre',
  summary: 'Summary',
  contents: 'Contents',
  dewey: 'Dewey number',
  lcc: 'Library of Congress class number',
  isbn: 'ISBN',
  issn: 'ISSN',
  doi: 'DOI',
  ean: 'EAN or UPC',
  lccn: 'LCCN',
  oclc: 'OCLC number',
  identifier: 'Standard number of any kind',
  url: 'Web address',
  'coverage-from': 'First issue online',
  'coverage-to': 'Last issue online',
  location: 'Location of a copy',
  'call-number': 'Call number',
  barcode: 'Barcode',
  'copy-number': 'Copy number',
  'copy-note': 'Note on a copy',
  id: 'Record number',
  work: 'Work, in Collocate’s export',
  'work-id': 'Work id, in Collocate’s export',
  'expression-id': 'Expression id, in Collocate’s export',
  note: 'Note',
  'private-note': 'Private note',
  'leave-out': 'Leave out',
};

export type Reading = keyof typeof READINGS;

export const isReading = (name: string): name is Reading => Object.hasOwn(READINGS, name);

/** The readings that name people in a role, each of which is its own relator term. */
export const ROLE_READINGS = [
  'editor',
  'translator',
  'illustrator',
  'contributor',
  'narrator',
  'composer',
  'director',
  'performer',
] as const;

export interface ColumnReport {
  /** As the sheet has it, or "Column 3" where it has none. */
  header: string;
  reading: Reading;
  /** Whether the header is a known one. A column that is neither known nor chosen is a note. */
  understood: boolean;
  chosen: boolean;
  /** Whether the header suggests what readers should not see, however the column was read. */
  looksPrivate: boolean;
  /** The opening of its first value, or nothing if the column is empty. */
  sample: string;
}

export interface SheetReport {
  /** Its name in a workbook. */
  name?: string | undefined;
  /** The program whose export it was taken for. */
  program?: string | undefined;
  columns: ColumnReport[];
  /** What concerns the whole sheet, or rows that made no record. */
  warnings: string[];
}

export interface SheetOptions {
  /** How to read columns, by their headers. Case and spacing don't count. */
  columns?: Readonly<Record<string, Reading>> | undefined;
  /** Called once for each sheet, after its last row, or before it is refused for want of titles. */
  onSheet?: ((sheet: SheetReport) => void) | undefined;
}

/** The form in which a chosen header is compared with a sheet's. */
export const headerKey = (header: string): string =>
  header.normalize('NFC').toLowerCase().replace(/\s+/g, ' ').trim();
