// The rows of one worksheet, with each cell as text.
import { MOST_RECORD_BYTES } from '../../marc/record.ts';
import { damaged } from './archive.ts';
import { isDate, shown, type NumberFormat } from './number-formats.ts';
import { isTextRun, unescaped } from './shared-strings.ts';
import type { Workbook } from './workbook.ts';
import { visiting, type Attributes } from './xml-part.ts';

const MOST_COLUMNS = 16_384;
const GENERAL: NumberFormat = { kind: 'general' };

export interface WorksheetRow {
  number: number;
  cells: string[];
  /** Its characters and its cells, counted together. */
  size: number;
  /** By column, the stored number of each cell that is a date. */
  dates: Map<number, number>;
  /** By column, why a cell has no value. */
  failures: Map<number, string>;
}

/** From 0, the column of a reference such as AB12. */
export function columnNumberIn(reference: string): number {
  let column = 0;
  for (let i = 0; reference.charCodeAt(i) > 64; i++) {
    column = column * 26 + (reference.charCodeAt(i) & 31);
  }
  return column - 1;
}

interface OpenCell {
  column: number;
  attributes: Attributes;
  stored: string;
  formula: boolean;
}

function textIn(cell: OpenCell, row: WorksheetRow, workbook: Workbook): string {
  const { column, stored, formula, attributes } = cell;
  const { t: type = 'n', s: style = 0 } = attributes;
  if (type === 'str' || type === 'inlineStr') return unescaped(stored);
  if (type === 'e' || (formula && !stored)) {
    row.failures.set(column, stored ? `the error ${stored}` : 'a formula with no saved result');
    return '';
  }
  if (!stored) return '';
  if (type === 'b') return stored === '0' ? 'FALSE' : 'TRUE';
  if (type === 'd') return stored.replace(/T.*/, '');
  if (type === 's') {
    const text = workbook.strings.at(Number(stored));
    if (text === undefined) throw damaged(`row ${row.number} uses a text that it lacks`);
    return text;
  }
  const format = workbook.formats[Number(style)] ?? GENERAL;
  if (isDate(format, Number(stored))) row.dates.set(column, Number(stored));
  return shown(stored.trim(), format, workbook.from1904);
}

const rowAt = (number: number): WorksheetRow => ({
  number,
  cells: [],
  size: 0,
  dates: new Map(),
  failures: new Map(),
});

/** Rows with no text are passed over. One that is too long has its size, but not all its cells. */
export async function* rowsOf(workbook: Workbook, part: string): AsyncGenerator<WorksheetRow> {
  const ready: WorksheetRow[] = [];
  let row = rowAt(0);
  let cell: OpenCell = { column: -1, attributes: {}, stored: '', formula: false };

  const open = (name: string, attributes: Attributes): void => {
    if (name === 'row') [row, cell.column] = [rowAt(Number(attributes.r) || row.number + 1), -1];
    if (name !== 'c') return;
    const column = attributes.r ? columnNumberIn(attributes.r) : cell.column + 1;
    if (column < 0 || column >= MOST_COLUMNS) throw damaged(`row ${row.number} has a stray cell`);
    cell = { column, attributes, stored: '', formula: false };
  };
  const keep = (text: string): void => {
    if (text) row.size += text.length + Math.max(0, cell.column + 1 - row.cells.length);
    if (!text || row.size > MOST_RECORD_BYTES) return;
    while (row.cells.length < cell.column) row.cells.push('');
    row.cells[cell.column] = text;
  };
  const close = (name: string, text: string, parent: string | undefined): void => {
    if (name === 'v' || isTextRun(name, parent)) {
      if (cell.stored.length <= MOST_RECORD_BYTES) cell.stored += text;
    } else if (name === 'f') cell.formula = true;
    else if (name === 'c' && row.size <= MOST_RECORD_BYTES) keep(textIn(cell, row, workbook));
    else if (name === 'row' && row.size + row.failures.size > 0) {
      workbook.archive.spend(row.size);
      ready.push(row);
    }
  };
  const pieces = visiting(workbook.archive, part, { open, close });
  try {
    while (!(await pieces.next()).done) yield* ready.splice(0);
  } finally {
    await pieces.return();
  }
}
