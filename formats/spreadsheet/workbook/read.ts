// An Excel workbook (.xlsx). Every sheet that has a column of titles is read.
import { TOO_LONG } from '../../marc/fields.ts';
import { MOST_RECORD_BYTES, type ReadResult } from '../../marc/record.ts';
import { UnreadableFile } from '../../text/unreadable-file.ts';
import { readingOf } from '../columns.ts';
import { withCopiesGathered } from '../copies.ts';
import { headerRowIn, knownIn, MOST_ROWS_ABOVE, whyUntitled } from '../header-row.ts';
import type { Reading, SheetOptions } from '../readings.ts';
import { Sheet, type RowResult } from '../sheet.ts';
import { MergedCells } from './merged-cells.ts';
import { linksIn, openWorkbook, type Workbook, type Worksheet } from './workbook.ts';
import { columnNumberIn, rowsOf, type WorksheetRow } from './worksheet-rows.ts';

/** Excel makes a date of whatever looks like one, such as the title 11/22/63 or the pages 3-12. */
const NEVER_DATES: (Reading | undefined)[] = [
  'title',
  'subtitle',
  'volume',
  'issue',
  'edition',
  'extent',
  'host-pages',
  'series-number',
  'isbn',
  'issn',
  'call-number',
  'barcode',
  'id',
];

function warningsOn({ cells, dates, failures }: WorksheetRow, { columns }: Sheet): string[] {
  const about = (place: number, problem: (reading: Reading | undefined) => string | false) => {
    const column = columns[place];
    const reading = column && readingOf(column);
    const said = reading !== 'leave-out' && problem(reading);
    return said ? `The cell under “${column?.header ?? `Column ${place + 1}`}” ${said}` : [];
  };
  const ofDate = (place: number, days: number) => (reading: Reading | undefined) => {
    const date = `is the date ${cells[place]}`;
    if (NEVER_DATES.includes(reading))
      return `${date}, which Excel may have made of what was typed.`;
    const year = reading === 'date' && Number.isInteger(days) && days >= 1450 && days <= 2100;
    return year && `${date}, which is also how Excel shows the year ${days} in a column of dates.`;
  };
  return [
    ...[...failures].flatMap(([place, what]) =>
      about(place, () => `has ${what}, and was read as empty.`),
    ),
    ...[...dates].flatMap(([place, days]) => about(place, ofDate(place, days))),
  ];
}

/** A cell in a column of addresses may show a word, and link to the address. */
async function addressesIn(workbook: Workbook, part: string, { columns }: Sheet) {
  const places = columns.flatMap((column, i) => (readingOf(column) === 'url' ? i : []));
  const links = places.length > 0 ? [...(await linksIn(workbook.archive, part))] : [];
  const byCell = new Map(
    links.map(([cell, target]) => [`${columnNumberIn(cell)} ${/\d+/.exec(cell)?.[0]}`, target]),
  );
  return (texts: string[], number: number): string[] => {
    for (const place of places) {
      const target = byCell.get(`${place} ${number}`);
      if (target && texts[place]?.includes('://') === false) texts[place] = target;
    }
    return texts;
  };
}

/** A list of loans has titles too, but would double the books and publish who has them. */
const LOANS =
  /^(?:loans?|lending|borrowers?|circulation|check-? ?outs?|ausleihen?|pr[eê]ts?|pr[eé]stamos?)(?: log| list| \d{4})?$/i;

/** Gives back why the sheet had nothing to import, if it had cells but no records. */
async function* resultsOf(
  workbook: Workbook,
  { name, part, hidden }: Worksheet,
  options: SheetOptions,
): AsyncGenerator<RowResult, string | undefined> {
  const rows = rowsOf(workbook, part);
  const top: WorksheetRow[] = [];
  for (let next; top.length <= MOST_ROWS_ABOVE && !(next = await rows.next()).done;) {
    top.push(next.value);
  }
  if (top.length === 0) return undefined;
  const several = workbook.sheets.length > 1;
  const passed = hidden ? 'is hidden' : several && LOANS.test(name) && 'is a list of loans';
  const header = passed ? undefined : headerRowIn(top, options);
  if (!header) {
    await rows.return(undefined);
    const first =
      top.find((row) => knownIn(row, options).size > 1) ??
      top.find(({ cells }) => cells.length > 1) ??
      top[0]!;
    const cause = `Sheet “${name}” ${passed || `has ${whyUntitled(first)}`}`;
    const below = top.slice(top.indexOf(first) + 1).map(({ cells }) => cells);
    const unread = new Sheet(passed ? [] : first.cells, options, { name });
    unread.reportUntitled(below, [`${cause}. It was not read.`]);
    return cause;
  }

  const sheet = new Sheet(header.cells, options, { name, several });
  const merged = new MergedCells(workbook.archive);
  await merged.load(part);
  const linked = await addressesIn(workbook, part, sheet);
  let any = false;
  for (const some of [top.slice(top.indexOf(header) + 1), rows]) {
    for await (const row of some) {
      const place = several ? `Sheet “${name}”, row ${row.number}` : `Row ${row.number}`;
      const result =
        row.size > MOST_RECORD_BYTES
          ? { fault: `${place}: ${TOO_LONG}` }
          : sheet.read({
              name: place,
              texts: linked(merged.filled(row), row.number),
              warnings: warningsOn(row, sheet),
            });
      any ||= result !== undefined;
      if (result) yield result;
    }
  }
  if (any) sheet.report();
  return any ? undefined : `Sheet “${name}” has no rows below its headers`;
}

export async function* readWorkbook(
  chunks: AsyncIterable<Buffer>,
  options: SheetOptions,
): AsyncGenerator<ReadResult> {
  const workbook = await openWorkbook(chunks);
  const causes: string[] = [];
  async function* results(sheet: Worksheet): AsyncGenerator<RowResult> {
    const cause = yield* resultsOf(workbook, sheet, options);
    if (cause) causes.push(cause);
  }
  let any = false;
  for (const sheet of workbook.sheets) {
    for await (const result of withCopiesGathered(results(sheet))) {
      any = true;
      yield result;
    }
  }
  if (any) return;
  const said = causes.slice(0, 5).join('. ') || 'Its sheets are empty';
  throw new UnreadableFile(`is a workbook with nothing to import. ${said}`);
}
