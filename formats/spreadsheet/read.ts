// A spreadsheet saved as CSV or TSV.
import { MOST_RECORD_BYTES, type ReadResult } from '../marc/record.ts';
import { FileDecoder } from '../text/file-decoder.ts';
import { linesOf } from '../text/lines.ts';
import { UnreadableFile } from '../text/unreadable-file.ts';
import { withCopiesGathered } from './copies.ts';
import { SEP_LINE, type SpreadsheetLayout } from './layout.ts';
import type { SheetOptions } from './readings.ts';
import { RowSplitter, type Row } from './rows.ts';
import { Sheet, type RowResult } from './sheet.ts';

async function* rowsOf(chunks: AsyncIterable<Buffer>, delimiter: string): AsyncGenerator<Row> {
  const cutter = new RowSplitter(delimiter);
  let first = true;
  for await (const line of linesOf(chunks, MOST_RECORD_BYTES)) {
    if (!first || !SEP_LINE.test(line)) for (const row of cutter.add(line)) yield row;
    first = false;
  }
  yield* cutter.finish();
}

async function* resultsOf(
  chunks: AsyncIterable<Buffer>,
  { delimiter, number: headerRow, cells: headers }: SpreadsheetLayout,
  options: SheetOptions,
): AsyncGenerator<RowResult> {
  const decoding = new FileDecoder();
  const sheet = new Sheet(headers, options);
  let any = false;
  for await (const row of rowsOf(chunks, delimiter)) {
    if (row.number <= headerRow) continue;
    const name = `Row ${row.number}`;
    if ('fault' in row) {
      any = true;
      yield { fault: `${name}: ${row.fault}` };
      continue;
    }
    const decoded = row.cells.map((cell) => decoding.decode(Buffer.from(cell, 'latin1')));
    const texts = decoded.map(({ text }) => text);
    const guessed = decoded.some((cell) => cell.guessed);
    const counts = `It has ${texts.length} cells under ${headers.length} headers`;
    const spills = texts.slice(headers.length).some((text) => text.trim());
    const warnings = spills ? [`${counts}, so some may be in the wrong column.`] : [];
    const received = { bytes: () => Buffer.from(row.text, 'latin1'), guessed };
    const result = sheet.read({ name, texts, warnings, received });
    if (!result) continue;
    any = true;
    // This is said once, so it must go with a row that is reported.
    if (guessed && 'record' in result)
      result.warnings.unshift(...decoding.warnings().map((one) => `${name}: ${one}`));
    yield result;
  }
  if (!any) throw new UnreadableFile('is a spreadsheet with no rows below its headers');
  sheet.report();
}

export const readSpreadsheet = (
  chunks: AsyncIterable<Buffer>,
  layout: SpreadsheetLayout,
  options: SheetOptions,
): AsyncGenerator<ReadResult> => withCopiesGathered(resultsOf(chunks, layout, options));
