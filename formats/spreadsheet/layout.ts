// Finds a spreadsheet's delimiter and its row of headers, which may have a title above it.
import { isUtf8 } from 'node:buffer';
import { decodeWindows1252 } from '../text/encodings.ts';
import { chosenFor, columnOf } from './columns.ts';
import type { SheetOptions } from './readings.ts';
import { RowSplitter } from './rows.ts';

const DELIMITERS = [',', ';', '\t', '|'];
const MOST_LINES_ABOVE = 50;

/** Excel's way to name the delimiter. It shows no row for this line. */
export const SEP_LINE = /^"?sep=(.)"?[,;\t ]*$/i;

export interface SpreadsheetLayout {
  delimiter: string;
  headerRow: number;
  headers: string[];
}

/** Each of the opening rows, as each delimiter would cut it, from the top. */
function candidatesIn(head: Buffer): SpreadsheetLayout[] {
  const lines = head
    .toString('latin1')
    .replace(/^(\xef\xbb\xbf)+/, '')
    .split(/\r\n|\r|\n/, MOST_LINES_ABOVE + 1)
    .map((line) => Buffer.from(line, 'latin1'))
    .map((bytes) => (isUtf8(bytes) ? bytes.toString('utf8') : decodeWindows1252(bytes)));
  const declared = SEP_LINE.exec(lines[0] ?? '')?.[1];
  return (declared && declared !== '"' ? [declared] : DELIMITERS)
    .flatMap((delimiter) => {
      const cutter = new RowSplitter(delimiter);
      const rows = lines.slice(declared ? 1 : 0).flatMap((line) => [...cutter.add(line)]);
      return [...rows, ...cutter.finish()].flatMap((row) =>
        'cells' in row ? { delimiter, headerRow: row.number, headers: row.cells } : [],
      );
    })
    .sort((a, b) => a.headerRow - b.headerRow);
}

const known = ({ headers }: SpreadsheetLayout): number =>
  new Set(headers.flatMap((one) => columnOf(one) ?? [])).size;

export function layoutOf(head: Buffer, options: SheetOptions): SpreadsheetLayout | undefined {
  const candidates = candidatesIn(head);
  const top = candidates.find(({ headers }) => headers.join('').trim())?.headerRow;
  const titled = candidates.filter(({ headers }) =>
    headers.some((one) => (chosenFor(one, options) ?? columnOf(one)) === 'title'),
  );
  // The word "Title" alone on a line makes a spreadsheet only at the top of a file.
  return (
    titled.find((one) => known(one) > 1) ??
    titled.find(({ headers }) => headers.length > 1) ??
    titled.find(({ headerRow }) => headerRow === top)
  );
}

/** Why a file that looks like a table has no layout, if it does look like one. */
export function whyNoLayout(head: Buffer): string | undefined {
  if (head.includes(0)) return undefined;
  const candidates = candidatesIn(head).filter(({ headers }) => headers.length > 1);
  const regular = (first: SpreadsheetLayout): boolean =>
    candidates.filter(
      ({ delimiter, headers }) =>
        delimiter === first.delimiter && headers.length === first.headers.length,
    ).length >= Math.max(2, candidates.at(-1)!.headerRow * 0.8);
  const table =
    candidates.find((one) => known(one) > 1) ??
    candidates.find((one) => one.headerRow === 1 && regular(one));
  if (!table) return undefined;
  const found = table.headers.slice(0, 8).map((header) => `“${header.trim().slice(0, 30)}”`);
  return `is a spreadsheet with no column headed “Title”. Row ${table.headerRow} has ${found.join(', ')}`;
}
