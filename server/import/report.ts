import { kindOf } from '../../formats/marc/mapping/describe.ts';
import { unpunctuated } from '../../formats/marc/mapping/punctuation.ts';
import { isUnimarc } from '../../formats/marc/mapping/unimarc.ts';
import type { MarcRecord } from '../../formats/marc/record.ts';
import { headerKey } from '../../formats/spreadsheet/readings.ts';
import type { ColumnReport, SheetReport } from '../../formats/spreadsheet/readings.ts';
import type { PrivateNames } from '../../rules/privacy/private-fields.ts';
import type { ImportProblem, Sheet } from './answers.ts';
import type { Received } from './commit/build-change.ts';
import type { Origin } from './staging/staged-records.ts';

const MOST_NAMED = 20;

/** Whether a column looks private, would be public, and nobody has said that it should be. */
const isExposed = ({ looksPrivate, chosen, reading, sample }: ColumnReport): boolean =>
  looksPrivate && !chosen && sample !== '' && reading !== 'private-note' && reading !== 'leave-out';

/** Where a record is and, once it has been read, the record. */
type Cause = Origin & { record?: Pick<Received, 'marc'> & Partial<Received> };

/** What a problem is about. */
interface Subject {
  title: string | undefined;
  source: string | undefined;
  number: string | undefined;
  digest: string | undefined;
}

const LONGEST_TITLE = 200;

function titleOf(marc: MarcRecord): string | undefined {
  const authority = kindOf(marc) === 'authority';
  const tag = isUnimarc(marc) ? (authority ? /^2/ : /^200/) : authority ? /^1/ : /^245/;
  const field = marc.fields.find((one) => tag.test(one.tag));
  const parts = field && 'subfields' in field ? field.subfields : [];
  const text = parts.flatMap(([code, part]) => ('adnptvxyz'.includes(code) ? part : [])).join(' ');
  return [...unpunctuated(text)].slice(0, LONGEST_TITLE).join('') || undefined;
}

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
  /** How many changes of heading its authority records have proposed. */
  proposals = 0;
  privateFields = 0;
  recordsWithPrivateFields = 0;
  /** The headings of the first records that were withdrawn. */
  withdrawals: string[] = [];
  sheets: Sheet[] = [];
  problems: ImportProblem[] = [];

  readonly #subjects = new WeakMap<ImportProblem, Subject>();

  #add(
    { file, number, record }: Cause,
    severity: ImportProblem['severity'],
    message: string,
  ): void {
    const problem = { file, record: number, severity, message };
    this.problems.push(problem);
    if (!record) return;
    const { marc, source, controlNumber, digest } = record;
    this.#subjects.set(problem, {
      title: titleOf(marc),
      source,
      number: controlNumber ?? digest,
      digest,
    });
  }

  subjectOf(problem: ImportProblem): Subject | undefined {
    return this.#subjects.get(problem);
  }

  warn(cause: Cause, message: string): void {
    this.#add(cause, 'warning', message);
  }

  /** For a sound record that leaves the catalog as it is. */
  skip(origin: Cause, message: string): void {
    this.skipped++;
    this.warn(origin, message);
  }

  reject(cause: Cause, message: string): void {
    this.rejected++;
    this.#add(cause, 'error', message);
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
