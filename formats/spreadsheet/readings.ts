// The ways in which a column can be read, and what is reported of how a sheet's columns were.

/** Each reading's name on the command line and in the API, with its label, in the order to offer. */
export const READINGS = {
  title: 'Title',
  subtitle: 'Subtitle',
  author: 'Author',
  surname: 'Author’s surname',
  forename: 'Author’s forename',
  editor: 'Editor',
  translator: 'Translator',
  illustrator: 'Illustrator',
  contributor: 'Contributor',
  edition: 'Edition',
  place: 'Place of publication',
  publisher: 'Publisher',
  date: 'Date of publication',
  isbn: 'ISBN',
  issn: 'ISSN',
  language: 'Language',
  subjects: 'Subject headings',
  keywords: 'Keywords or tags',
  genre: 'Genre',
  series: 'Series',
  extent: 'Pages or extent',
  summary: 'Summary',
  url: 'Web address',
  location: 'Location of a copy',
  'call-number': 'Call number',
  barcode: 'Barcode',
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
