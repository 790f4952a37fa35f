// A cell that is merged down several rows has its value in the first, and means it for them all.
import { pastLimit, type Archive } from './archive.ts';
import { columnNumberIn, type WorksheetRow } from './worksheet-rows.ts';
import { textOf } from './xml-part.ts';

const MERGE =
  /<(?:\w{1,20}:)?mergeCell\s{1,20}ref=["']([A-Z]{1,3})(\d{1,7}):[A-Z]{1,3}(\d{1,7})["']/g;
const LONGEST_MATCH = 100;
const MOST_MERGES = 1_000_000;

export class MergedCells {
  /** By first row, the column and last row of each. */
  private readonly starts = new Map<number, [column: number, last: number][]>();
  private readonly open = new Map<number, { last: number; text: string }>();

  constructor(private readonly archive: Archive) {}

  /** They are listed after the rows, so the part is scanned for them before it is parsed. */
  async load(part: string): Promise<void> {
    let [rest, count] = ['', 0];
    for await (const piece of textOf(this.archive, part)) {
      const text = rest + piece;
      let end = text.length - LONGEST_MATCH;
      for (const found of text.includes('mergeCell') ? text.matchAll(MERGE) : []) {
        end = Math.max(end, found.index + found[0].length);
        const [first, last] = [Number(found[2]), Number(found[3])];
        if (last <= first) continue;
        if (++count > MOST_MERGES) throw pastLimit('with more than a million merged cells');
        if (!this.starts.has(first)) this.starts.set(first, []);
        this.starts.get(first)!.push([columnNumberIn(found[1]!), last]);
      }
      rest = text.slice(Math.max(0, end));
    }
  }

  /** The rows must come in order. */
  filled({ number, cells }: WorksheetRow): string[] {
    const texts = [...cells];
    for (const [column, { last, text }] of this.open) {
      if (last < number) this.open.delete(column);
      else if (!texts[column]) {
        this.archive.spend(text.length + Math.max(0, column - texts.length));
        while (texts.length < column) texts.push('');
        texts[column] = text;
      }
    }
    for (const [column, last] of this.starts.get(number) ?? []) {
      if (cells[column]) this.open.set(column, { last, text: cells[column] });
    }
    return texts;
  }
}
