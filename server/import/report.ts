import type { ImportProblem } from './answers.ts';
import type { Origin } from './staging/staged-records.ts';

/** What came of an import. The counts are of records. */
export class Report {
  /** Null if nothing was written. */
  batch: string | null = null;
  read = 0;
  created = 0;
  updated = 0;
  unchanged = 0;
  rejected = 0;
  problems: ImportProblem[] = [];

  warn({ file, number }: Origin, message: string): void {
    this.problems.push({ file, record: number, severity: 'warning', message });
  }

  reject({ file, number }: Origin, message: string): void {
    this.rejected++;
    this.problems.push({ file, record: number, severity: 'error', message });
  }
}
