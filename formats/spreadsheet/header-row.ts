// Finds the row of headers, which may have a title above it.
import { oneLine } from '../../rules/headings/form.ts';
import { cleaned } from './cells.ts';
import { columnsOf, readingOf } from './columns.ts';
import { usualReadingOf } from './headers.ts';
import type { Reading, SheetOptions } from './readings.ts';

export const MOST_ROWS_ABOVE = 50;

export interface TopRow {
  number: number;
  cells: string[];
}

/** The readings that a row's cells would have as headers. */
export function knownIn({ cells }: TopRow, options: SheetOptions): Set<Reading> {
  const headers = cells.map((cell) => oneLine(cleaned(cell)));
  return new Set(columnsOf(headers, options).flatMap((column) => readingOf(column) ?? []));
}

export function headerRowIn<Row extends TopRow>(
  rows: Row[],
  options: SheetOptions,
): Row | undefined {
  const top = rows.find(({ cells }) => cells.join('').trim())?.number;
  const titled = rows.flatMap((row) => {
    const known = knownIn(row, options);
    // "Journal" is a value too, under Type, so below the top it takes several more headers beside it.
    const journals = row.cells.some((cell) => usualReadingOf(cell) === 'host');
    const sure =
      !journals || row.number === top || known.size > 2 || known.has('issn') || known.has('host');
    return known.has('title') && sure ? { row, known: known.size } : [];
  });
  // The word "Title" alone on a line makes a spreadsheet only at the top of a file.
  const found =
    titled.find(({ known }) => known > 1) ??
    titled.find(({ row }) => row.cells.length > 1) ??
    titled.find(({ row }) => row.number === top);
  return found?.row;
}

/** Ends a sentence about a table whose headers are in this row. */
export function whyUntitled({ number, cells }: TopRow): string {
  const found = cells.slice(0, 8).map((header) => `“${header.trim().slice(0, 30)}”`);
  return `no column headed “Title”. Row ${number} has ${found.join(', ')}`;
}
