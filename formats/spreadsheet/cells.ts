import { oneLine } from '../../rules/headings/form.ts';
import type { Reading } from './readings.ts';

/** A cell's text, less what was put there to stop a spreadsheet program from working on it. */
export function cleaned(cell: string): string {
  return cell
    .trim()
    .replace(/^="([^"]*)"$/, '$1')
    .replace(/^'(?=[=+\-@\t\n]|\d[\dXx-]*$)/, '')
    .replace(/(?!\n)[\p{Cc}\xa0]/gu, ' ')
    .trim()
    .normalize('NFC');
}

/** One row. Whatever is not taken from it is left over, so that no cell can be dropped. */
export class Cells {
  private readonly taken = new Set<number>();
  /** Collocate's own export has headings for names, and only bars between values. */
  readonly exported: boolean;

  constructor(
    private readonly headers: string[],
    private readonly columns: (Reading | undefined)[],
    private readonly texts: string[],
  ) {
    this.exported = columns.includes('work-id');
  }

  private placesOf(column: Reading): number[] {
    return this.columns.flatMap((one, i) => (one === column && this.texts[i] ? i : []));
  }

  /** The first cell of this kind, if it is fit to use. */
  one(column: Reading, fit: (text: string) => boolean = () => true): string {
    const [place] = this.placesOf(column);
    if (place === undefined || !fit(this.texts[place]!)) return '';
    this.taken.add(place);
    return oneLine(this.texts[place]!);
  }

  /** The values in all cells of this kind, with any empty ones, which keep the others in place. */
  slots(column: Reading, separator = /\n/, fit: (text: string) => boolean = () => true): string[] {
    return this.placesOf(column).flatMap((place) => {
      const text = this.texts[place]!;
      const bars = this.exported ? /(?<=^| )\|(?= |$)/ : /\|/;
      const values = text.split(this.exported || bars.test(text) ? bars : separator).map(oneLine);
      const usable = values.map((value) => (value && fit(value) ? value : ''));
      if (usable.every((value, i) => value === values[i])) this.taken.add(place);
      return usable;
    });
  }

  several(column: Reading, separator?: RegExp, fit?: (text: string) => boolean): string[] {
    return this.slots(column, separator, fit).filter(Boolean);
  }

  /** What was not taken, each under its header: the private notes, or the others. */
  leftOver(privately: boolean): string[] {
    return this.texts.flatMap((text, i) => {
      if (!text || this.taken.has(i) || this.columns[i] === 'leave-out') return [];
      if (privately !== (this.columns[i] === 'private-note')) return [];
      return `${this.headers[i] || `Column ${i + 1}`}: ${oneLine(text)}`;
    });
  }
}
