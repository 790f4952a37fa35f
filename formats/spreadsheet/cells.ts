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

export interface Cell {
  header: string;
  /** None for a cell that is kept as a note, under its header. */
  reading: Reading | undefined;
  text: string;
  /** It is one value, whatever marks it has within. */
  single?: boolean;
  /** For a name, what the person did. */
  role?: string | undefined;
  /** It names a body, whatever it looks like. */
  body?: boolean;
}

type Fit = (text: string) => boolean;

export const labelled = ({ header, text }: Cell): string => `${header}: ${oneLine(text)}`;

/** One row's cells that are not empty. Whatever is not taken is left over, so that none is dropped. */
export class Cells {
  constructor(
    readonly all: readonly Cell[],
    /** Collocate's own export has headings for names, and only bars between values. */
    readonly exported: boolean,
    private readonly taken = new Set<Cell>(),
  ) {}

  /** The same row, less some of its cells. */
  without(...readings: Reading[]): Cells {
    const others = this.all.filter(({ reading }) => !reading || !readings.includes(reading));
    return new Cells(others, this.exported, this.taken);
  }

  of(reading: Reading): Cell[] {
    return this.all.filter((cell) => cell.reading === reading);
  }

  /** The first cell of this kind, if it is fit to use. */
  one(reading: Reading, fit: Fit = () => true): string {
    const cell = this.all.find((one) => one.reading === reading);
    if (!cell || !fit(cell.text)) return '';
    this.taken.add(cell);
    return oneLine(cell.text);
  }

  /** A cell's values, with any empty or unfit ones as blanks, which keep the others in place. */
  valuesOf(cell: Cell, separator = /\n/, fit: Fit = () => true): string[] {
    const { text, single } = cell;
    const bars = this.exported ? /(?<=^| )\|(?= |$)/ : /\|/;
    const parts = single ? [text] : text.split(this.exported || bars.test(text) ? bars : separator);
    const values = parts.map(oneLine);
    const usable = values.map((value) => (value && fit(value) ? value : ''));
    if (usable.every((value, i) => value === values[i])) this.taken.add(cell);
    return usable;
  }

  slots(reading: Reading, separator?: RegExp, fit?: Fit): string[] {
    return this.of(reading).flatMap((cell) => this.valuesOf(cell, separator, fit));
  }

  several(reading: Reading, separator?: RegExp, fit?: Fit): string[] {
    return this.slots(reading, separator, fit).filter(Boolean);
  }

  leftOver(): Cell[] {
    return this.all.filter((cell) => !this.taken.has(cell));
  }
}
