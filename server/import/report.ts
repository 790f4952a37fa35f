import { headerKey } from '../../formats/spreadsheet/readings.ts';
import type { ColumnReport, SheetReport } from '../../formats/spreadsheet/readings.ts';
import type { PrivateNames } from '../../rules/privacy/private-fields.ts';
import type { ImportProblem, Sheet } from './answers.ts';
import type { Origin } from './staging/staged-records.ts';

const MOST_NAMED = 20;

/** Whether a column looks private, would be public, and nobody has said that it should be. */
const isExposed = ({ looksPrivate, chosen, reading, sample }: ColumnReport): boolean =>
  looksPrivate && !chosen && sample !== '' && reading !== 'private-note' && reading !== 'leave-out';

/** What came of an import. The counts up to `rejected` are of records, and add up to `read`. */
export class Report {
  /** Null if nothing was written. */
  batch: string | null = null;
  read = 0;
  created = 0;
  updated = 0;
  unchanged = 0;
  withdrawn = 0;
  skipped = 0;
  rejected = 0;
  privateFields = 0;
  recordsWithPrivateFields = 0;
  /** The headings of the first records that were withdrawn. */
  withdrawals: string[] = [];
  sheets: Sheet[] = [];
  problems: ImportProblem[] = [];

  warn({ file, number }: Origin, message: string): void {
    this.problems.push({ file, record: number, severity: 'warning', message });
  }

  /** For a sound record that leaves the catalog as it is. */
  skip(origin: Origin, message: string): void {
    this.skipped++;
    this.warn(origin, message);
  }

  reject({ file, number }: Origin, message: string): void {
    this.rejected++;
    this.problems.push({ file, record: number, severity: 'error', message });
  }

  /** Some problems show only once every file has been read. */
  sortProblems(files: readonly string[]): void {
    this.problems.sort(
      (a, b) => files.indexOf(a.file) - files.indexOf(b.file) || a.record - b.record,
    );
  }

  withdraw(heading: string): void {
    if (++this.withdrawn <= MOST_NAMED) this.withdrawals.push(heading);
  }

  countPrivate(fields: number): void {
    this.privateFields += fields;
    if (fields > 0) this.recordsWithPrivateFields++;
  }

  /** A warning about a whole file is given as that of its record 0. */
  addSheet(file: string, { warnings, ...sheet }: SheetReport, named: PrivateNames): void {
    const hidden = named.columns.map(headerKey);
    const columns = sheet.columns.map((column) => ({
      ...column,
      exposed: isExposed(column) && !hidden.includes(headerKey(column.header)),
    }));
    this.sheets.push({ file, ...sheet, columns });
    for (const warning of warnings) this.warn({ file, number: 0 }, warning);
  }
}
