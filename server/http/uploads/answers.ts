// The answers of the routes under /api/imports.
import type { EntityType } from '../../../rules/entity.ts';

export interface ImportProblem {
  file: string;
  record: number;
  severity: 'warning' | 'error';
  message: string;
}

/** A record as a reader would meet it. */
export interface Sample {
  file: string;
  record: number;
  type: EntityType;
  /** Of its work, or of whatever else it describes. */
  heading: string;
  isbd: string[];
  subjects: string[];
}

/** What came of a preview or an import. The counts are of records, but for the last two. */
export interface Outcome {
  read: number;
  created: number;
  updated: number;
  unchanged: number;
  rejected: number;
  warnings: number;
  /** How many of the problems can be listed. */
  listed: number;
  samples?: Sample[];
}

/** Bytes while the files are read, and then records while they are written. */
export interface Stage {
  stage: 'reading' | 'writing';
  done: number;
  total: number;
}

export type Task = 'preview' | 'import';

export interface Upload {
  id: string;
  author: string;
  at: string;
  source: string | null;
  files: { id: string; name: string; bytes: number }[];
  state: 'open' | 'previewing' | 'previewed' | 'importing' | 'interrupted' | 'imported';
  /** Why the last preview or import did not finish. */
  failure?: string | undefined;
  report?: Outcome | undefined;
  /** Every run of one import writes to this batch. */
  batch: string;
}

export interface ImportAnswer extends Omit<Upload, 'batch'> {
  /** Null until something has been written. */
  batch: string | null;
  /** Whether all that it wrote has been reverted. */
  reverted: boolean;
  progress?: Stage | undefined;
}

export interface Imports {
  imports: ImportAnswer[];
  next: string | null;
  limits: { bytes: number; files: number; days: number };
}

export interface ImportProblems {
  problems: ImportProblem[];
  next: string | null;
}
