// A spreadsheet saved as CSV or TSV. Each row becomes a MARC bibliographic record.
import { oneLine } from '../../rules/headings/form.ts';
import { MOST_RECORD_BYTES, type ReadResult } from '../marc/record.ts';
import { UnreadableFile } from '../text/unreadable-file.ts';
import { FileDecoder } from '../text/file-decoder.ts';
import { linesOf } from '../text/lines.ts';
import { Cells, cleaned } from './cells.ts';
import { chosenFor, columnOf } from './columns.ts';
import { looksPrivate } from './private-columns.ts';
import type { ColumnReport, SheetOptions } from './readings.ts';
import { SEP_LINE, type SpreadsheetLayout } from './layout.ts';
import { recordFrom } from './record.ts';
import { RowSplitter, type Row } from './rows.ts';

async function* rowsOf(chunks: AsyncIterable<Buffer>, delimiter: string): AsyncGenerator<Row> {
  const cutter = new RowSplitter(delimiter);
  let first = true;
  for await (const line of linesOf(chunks, MOST_RECORD_BYTES)) {
    if (!first || !SEP_LINE.test(line)) for (const row of cutter.add(line)) yield row;
    first = false;
  }
  yield* cutter.finish();
}

export async function* readSpreadsheet(
  chunks: AsyncIterable<Buffer>,
  { delimiter, headerRow, headers: written }: SpreadsheetLayout,
  options: SheetOptions,
): AsyncGenerator<ReadResult> {
  const decoding = new FileDecoder();
  const headers = written.map((header) => oneLine(cleaned(header)));
  const chosen = headers.map((header) => chosenFor(header, options));
  const columns = headers.map((header, i) =>
    chosen[i] === 'note' ? undefined : (chosen[i] ?? columnOf(header)),
  );
  const samples: string[] = [];
  let any = false;

  for await (const row of rowsOf(chunks, delimiter)) {
    if (row.number <= headerRow) continue;
    const placed = (problem: string): string => `Row ${row.number}: ${problem}`;
    if ('fault' in row) {
      any = true;
      yield { fault: placed(row.fault) };
      continue;
    }
    const decoded = row.cells.map((cell) => decoding.decode(Buffer.from(cell, 'latin1')));
    const texts = decoded.map(({ text }) => cleaned(text));
    // Sheets that were joined, or laid out for printing, repeat their headers.
    if (texts.every((text) => !text) || headers.every((header, i) => header === texts[i])) continue;
    any = true;

    texts.forEach((text, i) => (samples[i] ||= oneLine(text).slice(0, 80)));
    const warnings = new Set<string>();
    if (texts.slice(headers.length).some(Boolean)) {
      const counts = `It has ${texts.length} cells under ${headers.length} headers`;
      warnings.add(`${counts}, so some may be in the wrong column.`);
    }
    const record = recordFrom(new Cells(headers, columns, texts), (one) => warnings.add(one));
    if (!record) {
      yield { fault: placed('It has no title.') };
      continue;
    }
    const guessed = decoded.some((cell) => cell.guessed);
    yield {
      record,
      warnings: [...(guessed ? decoding.warnings() : []), ...warnings].map(placed),
      original: guessed || warnings.size > 0 ? Buffer.from(row.text, 'latin1') : undefined,
    };
  }
  if (!any) throw new UnreadableFile('is a spreadsheet with no rows below its headers');
  const reports = headers.map((header, i): ColumnReport => ({
    header: header || `Column ${i + 1}`,
    reading: columns[i] ?? 'note',
    understood: columnOf(header) !== undefined,
    chosen: chosen[i] !== undefined,
    looksPrivate: looksPrivate(header),
    sample: samples[i] ?? '',
  }));
  const warnings = reports
    .filter((one) => one.sample && !one.understood && !one.chosen)
    .map(({ header }) => `The column “${header}” was not understood, and is kept as a note.`);
  if (!columns.includes('author') && !columns.includes('surname'))
    warnings.push('It has no author column.');
  options.onSheet?.({ columns: reports, warnings });
}
