// One table, from whatever kind of file: reads its rows by its columns, and reports on those.
import { oneLine } from '../../rules/headings/form.ts';
import { joinDoubleMarks } from '../marc/double-marks.ts';
import type { Warn } from '../marc/fields.ts';
import type { MarcRecord } from '../marc/record.ts';
import { Cells, cleaned, type Cell } from './cells.ts';
import { columnAt, columnsOf, readingOf, type Column } from './columns.ts';
import { firstReadingOf } from './headers.ts';
import { looksPrivate } from './private-columns.ts';
import { programOf, type Program } from './programs.ts';
import type { ColumnReport, Reading, SheetOptions } from './readings.ts';
import { recordFrom } from './record.ts';
import { tidied } from './tidy/index.ts';
import { totalIn } from './totals.ts';

export interface Row {
  /** What messages call it, such as "Row 5". */
  name: string;
  texts: string[];
  /** The column of each text, where they are not in the order of the columns. */
  places?: number[];
  warnings: string[];
  /** Its bytes, and whether decoding them took a guess. */
  received?: { bytes: () => Buffer; guessed: boolean };
}

/** What came of a row that made a record. */
export interface RowRecord {
  record: MarcRecord;
  cells: Cell[];
  exported: boolean;
  warnings: string[];
  original: Buffer | undefined;
  /** Its record with no columns chosen, if any are. */
  unchosen: () => MarcRecord | undefined;
  /** Its record as the first release made it. */
  first: () => MarcRecord | undefined;
}

export type RowResult = RowRecord | { fault: string };

const AUTHORS: Reading[] = ['author', 'author-inverted', 'surname'];
const HIDDEN: Reading[] = ['private-note', 'leave-out'];
const OWN_ID = /^[a-z][\da-z]{15}(?: \||$)/;
const MOST_TOTALS_NAMED = 20;

const quoted = (texts: string[]): string =>
  texts.map((text) => `“${text.slice(0, 60)}”`).join(', ');
const ignore: Warn = () => undefined;

function finished(record: MarcRecord | undefined): MarcRecord | undefined {
  if (record) joinDoubleMarks(record);
  return record;
}

type Filled = [place: number, text: string];

interface Given {
  /** Its name in a workbook, and whether that has other sheets. */
  name?: string;
  several?: boolean;
  program?: Program;
}

export class Sheet {
  readonly columns: Column[];
  private readonly headers: string[];
  private readonly program: Program | undefined;
  private readonly samples: string[] = [];
  private readonly totals: string[] = [];
  private anyExported = false;

  constructor(
    written: string[],
    private readonly options: SheetOptions,
    private readonly given: Given = {},
  ) {
    this.headers = written.map((header) => oneLine(cleaned(header)));
    this.program = given.program ?? programOf(this.headers);
    this.columns = columnsOf(this.headers, options, this.program);
  }

  /** The place of the column with this header, which is added if it is new. */
  placeOf(header: string): number {
    const place = this.headers.indexOf(header);
    if (place >= 0) return place;
    this.columns.push(columnAt(this.headers.length, header, this.program, this.options));
    return this.headers.push(header) - 1;
  }

  private cellsOf(filled: Filled[], read: (column: Column) => Reading | undefined): Cell[] {
    return filled.flatMap(([place, text]) => {
      const column = (this.columns[place] ??= columnAt(place, '', this.program, this.options));
      const reading = read(column);
      return reading === 'leave-out' ? [] : { header: column.header, reading, text };
    });
  }

  /** Other programs have a column of work ids too, but neither ids like ours nor the one beside it. */
  private isExported(cells: Cell[]): boolean {
    const has = (reading: Reading): boolean =>
      this.columns.some((one) => readingOf(one) === reading);
    const own = cells.some(({ reading, text }) => reading === 'work-id' && OWN_ID.test(text));
    return own || (has('work-id') && (has('expression-id') || has('work')));
  }

  private recordOf(given: Cell[], warn: Warn) {
    const { program } = this;
    const exported = this.isExported(given);
    const foreign = (cell: Cell): Cell =>
      cell.reading === 'work-id' ? { ...cell, reading: undefined } : cell;
    const cells = exported ? given : tidied(given.map(foreign), { program, warn });
    const agency = program?.numbers ? program.name : undefined;
    return {
      record: finished(recordFrom(new Cells(cells, exported), warn, agency)),
      cells,
      exported,
    };
  }

  private firstRecordOf(filled: Filled[]): MarcRecord | undefined {
    const cells = this.cellsOf(filled, ({ header }) => firstReadingOf(header));
    const exported = this.headers.some((header) => firstReadingOf(header) === 'work-id');
    return finished(recordFrom(new Cells(cells, exported), ignore));
  }

  /** Gives nothing for a row that is blank, or is no publication. */
  read({ name, texts: written, places, warnings: given, received }: Row): RowResult | undefined {
    const { headers } = this;
    const texts = written.map(cleaned);
    // Sheets that were joined, or laid out for printing, repeat their headers.
    if (headers.every((header, i) => header === oneLine(texts[i] ?? ''))) return;
    const filled = texts.flatMap((text, i): Filled[] => (text ? [[places?.[i] ?? i, text]] : []));
    if (filled.length === 0) return;
    const cells = this.cellsOf(filled, readingOf);
    const total = cells.length > 0 && totalIn(cells);
    if (total) return void this.totals.push(`${name} (“${total}”)`);
    for (const [place, text] of filled) this.samples[place] ||= oneLine(text.slice(0, 80));

    const warnings = new Set(given);
    const { record, ...row } = this.recordOf(cells, (one) => warnings.add(one));
    if (!record) return { fault: `${name}: It has no title.` };
    this.anyExported ||= row.exported;
    const chosen = this.columns.some((column) => column.chosen);
    return {
      record,
      ...row,
      warnings: [...warnings].map((warning) => `${name}: ${warning}`),
      // The bytes would keep what was to be left out.
      original:
        (received?.guessed || warnings.size > 0) &&
        !this.columns.some((one) => one.chosen === 'leave-out')
          ? received?.bytes()
          : undefined,
      unchosen: () =>
        chosen
          ? this.recordOf(
              this.cellsOf(filled, ({ usual }) => usual),
              ignore,
            ).record
          : undefined,
      first: () => this.firstRecordOf(filled),
    };
  }

  private columnReports(): ColumnReport[] {
    return this.columns.flatMap((column, i) => {
      const { header, chosen } = column;
      const foreign = !this.anyExported && (column.usual === 'work' || column.usual === 'work-id');
      const usual = foreign ? undefined : column.usual;
      const [reading = 'note', sample = ''] = [chosen ?? usual, this.samples[i]];
      if (!this.headers[i] && !sample) return [];
      const flags = { understood: usual !== undefined, chosen: chosen !== undefined };
      return { header, reading, ...flags, looksPrivate: looksPrivate(header), sample };
    });
  }

  private warningsOn(columns: ColumnReport[]): string[] {
    const named = (test: (column: ColumnReport) => boolean): string[] =>
      columns.flatMap((column) => (!column.chosen && test(column) ? column.header : []));
    const unknown = named(({ understood }) => !understood);
    const exposed = named(
      (one) => one.looksPrivate && !!one.sample && !HIDDEN.includes(one.reading),
    );
    const authored = columns.some(
      ({ reading, header }) =>
        AUTHORS.includes(reading) || (reading === 'imprint' && /creator/i.test(header)),
    );
    const more = this.totals.length - MOST_TOTALS_NAMED;
    return [
      unknown.length === 1 &&
        `The column ${quoted(unknown)} was not understood, and is kept as a note.`,
      unknown.length > 1 &&
        `The columns ${quoted(unknown)} were not understood, and are kept as notes.`,
      ...exposed.map(
        (header) =>
          `The column ${quoted([header])} looks private, but readers will see it. Read it as a private note, or leave it out.`,
      ),
      !authored && 'The sheet has no author column.',
      ...this.totals
        .slice(0, MOST_TOTALS_NAMED)
        .map((row) => `${row} is a total or a footer, and was left out.`),
      more > 0 && `${more} more totals or footers were left out.`,
    ].filter((warning) => warning !== false);
  }

  /** Tells how the sheet was read. `instead` are the warnings of one that was not. */
  report(instead?: string[]): void {
    const { name, several } = this.given;
    const columns = this.columnReports();
    const placed = (warning: string): string =>
      several && !warning.startsWith('Sheet “') ? `Sheet “${name}”: ${warning}` : warning;
    const warnings = instead ?? this.warningsOn(columns).map(placed);
    this.options.onSheet?.({ name, program: this.program?.name, columns, warnings });
  }

  /** For a table that cannot be read, so that the user can choose its title column. */
  reportUntitled(rows: string[][], warnings: string[] = []): void {
    for (const texts of rows)
      this.headers.forEach(
        (_header, i) => (this.samples[i] ||= oneLine(cleaned(texts[i] ?? '').slice(0, 80))),
      );
    this.report(warnings);
  }
}
