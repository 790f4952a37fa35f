// Rows are cut apart here and only then parsed, because a parser that is given the whole file lets
// one unclosed quotation mark swallow every row after it.
import { CsvError, parse } from 'csv-parse/sync';
import { TOO_LONG } from '../marc/fields.ts';
import { MOST_RECORD_BYTES } from '../marc/record.ts';

/** Its number is the one that a spreadsheet program shows. */
export type Row = { number: number } & ({ cells: string[]; text: string } | { fault: string });

const UNCLOSED = 'A cell opens with a quotation mark that is never closed.';

/** The cells of a row, or nothing if its last cell is still within quotation marks. */
function cellsIn(text: string, delimiter: string): string[] | undefined {
  if (!text.includes('"')) return text.split(delimiter);
  // Parsed as it is, a space before an opening quotation mark would make that mark text.
  const spaced = text.includes(`${delimiter} "`) || text.startsWith(' ');
  const options = { delimiter, record_delimiter: '\r', relax_quotes: true };
  try {
    if (spaced) return parse(text, { ...options, trim: true })[0];
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    if (error.code === 'CSV_QUOTE_NOT_CLOSED') return undefined;
  }
  try {
    return parse(text, options)[0];
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    return undefined;
  }
}

export class RowSplitter {
  private number = 0;
  /** The lines of a row that has a line break within a cell. */
  private held: string[] = [];
  private size = 0;

  constructor(private readonly delimiter: string) {}

  /** Gives up the first line held, and reads the others again as rows of their own. */
  private *abandon(): Generator<Row, void, void> {
    const [, ...others] = this.held.splice(0);
    yield { number: ++this.number, fault: UNCLOSED };
    for (const line of others) yield* this.add(line);
  }

  *add(line: string): Generator<Row, void, void> {
    if (this.held.length === 0) {
      if (line.length > MOST_RECORD_BYTES) return yield { number: ++this.number, fault: TOO_LONG };
      const cells = cellsIn(line, this.delimiter);
      if (cells) return yield { number: ++this.number, cells, text: line };
      [this.held, this.size] = [[line], line.length];
      return;
    }
    this.held.push(line);
    const [, ...afterMarks] = line.replaceAll('""', '').split('"');
    const next = afterMarks[0]?.replace(/^ +/, '');
    // A mark that truly closes the cell comes just before a delimiter or the end of the line.
    const astray = next ? !next.startsWith(this.delimiter) : false;
    if (astray || (this.size += line.length + 1) > MOST_RECORD_BYTES) return yield* this.abandon();
    if (afterMarks.length % 2 === 0) return;
    const text = this.held.join('\n');
    const cells = cellsIn(text, this.delimiter);
    if (!cells) return yield* this.abandon();
    this.held = [];
    yield { number: ++this.number, cells, text };
  }

  *finish(): Generator<Row, void, void> {
    while (this.held.length > 0) yield* this.abandon();
  }
}
