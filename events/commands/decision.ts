import type { BatchWarning, Change } from '../schemas/events.ts';

/** What a command decides. Whoever runs it adds the id, time, authors and summary. */
export type Decision = Pick<
  Change,
  'kind' | 'events' | 'reverts' | 'undoesJoin' | 'proposal' | 'approvedBy' | 'batch'
>;

/** As much of a large request as fits in one change. It has no events only if it is the last. */
export interface Step extends Decision {
  /** How many parts of the request are dealt with after it, and how many there are. */
  done: number;
  total: number;
  /** How many of its own parts have altered the catalog. */
  changed: number;
  /** The parts that could not be done, and why. */
  warnings: BatchWarning[];
}

/** Where a step begins, and whether it is to take in all that is left, as a preview does. */
export interface StepRange {
  from: number;
  whole?: boolean;
}

/** A step ends at about this size, which leaves room for the request itself beside it. */
export const STEP_BYTES = 250_000;

export const bytesIn = (events: readonly unknown[]): number =>
  new TextEncoder().encode(JSON.stringify(events)).length;

export type NewId = () => string;
