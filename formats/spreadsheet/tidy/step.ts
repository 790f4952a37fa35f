// A step rewrites a row's cells into ones that each say one plain thing.
import type { Cell } from '../cells.ts';
import type { Warn } from '../../marc/fields.ts';
import type { Program } from '../programs.ts';
import type { Reading } from '../readings.ts';

export interface Context {
  program: Program | undefined;
  warn: Warn;
}

export type Step = (cells: Cell[], context: Context) => Cell[];

export const textOf = (cells: Cell[], reading: Reading): string | undefined =>
  cells.find((cell) => cell.reading === reading)?.text;

export const asNote = (cell: Cell): Cell => ({ ...cell, reading: undefined });

/** Replaces each cell that has one of the readings. */
export function rewrite(
  cells: Cell[],
  readings: readonly Reading[],
  replace: (cell: Cell) => Cell | Cell[],
): Cell[] {
  const wanted = ({ reading }: Cell): boolean => !!reading && readings.includes(reading);
  return cells.some(wanted)
    ? cells.flatMap((cell) => (wanted(cell) ? replace(cell) : cell))
    : cells;
}

/** The cells that one is taken apart into. */
export const partsOf = (cell: Cell, parts: Partial<Record<Reading, string | undefined>>): Cell[] =>
  Object.entries(parts).flatMap(([reading, text]) =>
    text?.trim() ? { header: cell.header, reading: reading as Reading, text: text.trim() } : [],
  );

/** No title, name or imprint is longer, and longer text is not worth the patterns' time. */
export const MOST_PARSED = 1000;
