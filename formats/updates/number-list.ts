// A list of the numbers of records to withdraw: one to a line, or a column of a table.
import { isUtf8 } from 'node:buffer';
import { gunzipSync } from 'node:zlib';
import type { AnyField, ReadResult } from '../marc/record.ts';
import { RowSplitter } from '../spreadsheet/rows.ts';
import { decodeWindows1252 } from '../text/encodings.ts';
import { wideEncodingOf } from '../text/file-decoder.ts';

export const MOST_LIST_BYTES = 50_000_000;
const LEADER = '00000dam a2200000 a 4500';

/** By its header, what a column has. The first that fits counts. */
const COLUMNS = {
  oclc: /ocolc|oclc|^ocn$/,
  ignored: /isbn|issn|barcode|call|date|work|expression|item|cop(y|ies)|holding|^(row|line|no|#)$/,
  number:
    /^(001|id|number|mms|biblionumber|ppn|catkey)s?$|(sys|control|record|bib|mms|local).*(no|nr|num|number|id|#)s?$/,
  title: /^title/,
};
type Column = keyof typeof COLUMNS;

const columnOf = (header: string): Column | undefined =>
  (Object.keys(COLUMNS) as Column[]).find((column) =>
    COLUMNS[column].test(header.toLowerCase().replace(/[^a-z\d#]/g, '')),
  );

/** MARC in any form, which may open with a number as a list does, and whatever is not text. */
// eslint-disable-next-line no-control-regex -- Terminators are control characters.
const OTHER_FORMATS = /^\s*[<[{]|^=(LDR|\d{3})\s|^\d{9} \w{3}.. L |[\0\x1d\x1e]/m;

const isNumber = (text: string): boolean =>
  /^(\(.+?\) ?)?([a-z]{1,3} +)?[^\s\p{C}]*\d[^\s\p{C}]*$/u.test(text) && text.length <= 200;

function textOf(file: Buffer): string {
  const bytes = file[0] === 0x1f ? gunzipSync(file, { maxOutputLength: MOST_LIST_BYTES }) : file;
  const wide = wideEncodingOf(bytes);
  if (wide) return new TextDecoder(wide).decode(bytes);
  return isUtf8(bytes) ? new TextDecoder().decode(bytes) : decodeWindows1252(bytes);
}

function rowsOf(text: string): string[][] {
  const lines = text.split(/\r\n|\r|\n/).filter((line) => !/^\s*$|^(# |sep=)/.test(line));
  const splitter = new RowSplitter(/[\t,;|]/.exec(lines[0] ?? '')?.[0] ?? ',');
  return [...lines.flatMap((line) => [...splitter.add(line)]), ...splitter.finish()]
    .map((row) => ('cells' in row ? row.cells : ['"']))
    .map((cells) => cells.map((cell) => cell.trim().replace(/^="(.*)"$|^'/, '$1')))
    .filter((cells) => cells.some(Boolean));
}

function deletionOf(number: string, oclc: string, title: string): ReadResult {
  const other = isNumber(oclc) ? oclc.replace(/^(?!\()/, '(OCoLC)') : '';
  const given = (number || other).replace(/^(\d+)\.0$/, '$1');
  if (/^\d([.,]\d+)?e\+\d+$/i.test(given))
    return { fault: `A spreadsheet has rounded the number to ${given}. Save its column as text.` };
  if (!isNumber(given)) return { fault: `“${given.slice(0, 40)}” is not a record’s number.` };
  const field = (tag: string, text: string): AnyField[] =>
    text ? [{ tag, indicators: '  ', subfields: [['a', text]] }] : [];
  const fields = [{ tag: '001', value: given }, ...field('035', other), ...field('245', title)];
  return { record: { leader: LEADER, fields }, warnings: [] };
}

/** Each number as a deleted record. Undefined if the file is no such list. */
export function readNumberList(file: Buffer): ReadResult[] | undefined {
  let rows: string[][];
  try {
    const text = textOf(file);
    if (OTHER_FORMATS.test(text.slice(0, 100_000))) return undefined;
    rows = rowsOf(text);
  } catch {
    return undefined;
  }
  const [first = []] = rows;
  const headed = !isNumber(first[0] ?? '') || (first[0] === '001' && !first.every(isNumber));
  if (!headed && rows.length === 1) rows = first.filter(Boolean).map((number) => [number]);
  const columns = headed ? rows.shift()!.map(columnOf) : [];
  const alone = !headed || (first.length === 1 && !columns[0]);
  const at = (column: Column): number =>
    column === 'number' && alone ? 0 : columns.indexOf(column);
  const [number, oclc, title] = [at('number'), at('oclc'), at('title')];
  const numbered = (index: number): boolean =>
    rows.filter((cells) => isNumber(cells[index] ?? '')).length * 2 >= rows.length;
  if (!numbered(number) && !numbered(oclc)) return undefined;
  if (rows.length === 0 && !columns.some(Boolean)) return undefined;
  return rows.map((cells) =>
    deletionOf(cells[number] ?? '', cells[oclc] ?? '', cells[title] ?? ''),
  );
}
