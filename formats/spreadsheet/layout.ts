// Finds a spreadsheet's delimiter and its row of headers, which may have a title above it.
import { isUtf8 } from 'node:buffer';
import { decodeWindows1252 } from '../text/encodings.ts';
import { headerRowIn, MOST_ROWS_ABOVE, knownIn, whyUntitled, type TopRow } from './header-row.ts';
import type { SheetOptions } from './readings.ts';
import { RowSplitter } from './rows.ts';
import { Sheet } from './sheet.ts';

const DELIMITERS = [',', ';', '\t', '|'];

/** Excel's way to name the delimiter. It shows no row for this line. */
export const SEP_LINE = /^"?sep=(.)"?[,;\t ]*$/i;

/** The row of headers, as this delimiter cuts it. */
export interface SpreadsheetLayout extends TopRow {
  delimiter: string;
}

/** Each of the opening rows, as each delimiter would cut it, from the top. */
function candidatesIn(head: Buffer): SpreadsheetLayout[] {
  const lines = head
    .toString('latin1')
    .replace(/^(\xef\xbb\xbf)+/, '')
    .split(/\r\n|\r|\n/, MOST_ROWS_ABOVE + 1)
    .map((line) => Buffer.from(line, 'latin1'))
    .map((bytes) => (isUtf8(bytes) ? bytes.toString('utf8') : decodeWindows1252(bytes)));
  const declared = SEP_LINE.exec(lines[0] ?? '')?.[1];
  return (declared && declared !== '"' ? [declared] : DELIMITERS)
    .flatMap((delimiter) => {
      const cutter = new RowSplitter(delimiter);
      const rows = lines.slice(declared ? 1 : 0).flatMap((line) => [...cutter.add(line)]);
      return [...rows, ...cutter.finish()].flatMap((row) =>
        'cells' in row ? { delimiter, number: row.number, cells: row.cells } : [],
      );
    })
    .sort((a, b) => a.number - b.number);
}

export const layoutOf = (head: Buffer, options: SheetOptions): SpreadsheetLayout | undefined =>
  headerRowIn(candidatesIn(head), options);

/** Why a file that looks like a table has no layout, if it does look like one. Its columns are reported. */
export function whyNoLayout(head: Buffer, options: SheetOptions): string | undefined {
  if (head.includes(0)) return undefined;
  const candidates = candidatesIn(head).filter(({ cells }) => cells.length > 1);
  const cutLike = (first: SpreadsheetLayout): SpreadsheetLayout[] =>
    candidates.filter(
      ({ delimiter, cells }) =>
        delimiter === first.delimiter && cells.length === first.cells.length,
    );
  const regular = (first: SpreadsheetLayout): boolean =>
    cutLike(first).length >= Math.max(2, candidates.at(-1)!.number * 0.8);
  const table =
    candidates.find((one) => knownIn(one, options).size > 1) ??
    candidates.find((one) => one.number === 1 && regular(one));
  if (!table) return undefined;
  const below = cutLike(table).filter(({ number }) => number > table.number);
  new Sheet(table.cells, options).reportUntitled(below.map(({ cells }) => cells));
  return `is a spreadsheet with ${whyUntitled(table)}`;
}
