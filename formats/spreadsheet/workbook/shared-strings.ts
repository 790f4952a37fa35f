// A workbook keeps each text once, and its cells give that text's number.
import { MOST_RECORD_BYTES } from '../../marc/record.ts';
import { pastLimit, type Archive } from './archive.ts';
import { visit } from './xml-part.ts';

const MOST_BYTES = 250_000_000;
/** What an entry of the index costs. */
const ENTRY_BYTES = 8;

/** A piece of a cell's text. `rPh` holds the pronunciation of Japanese, which is not shown. */
export const isTextRun = (name: string, parent: string | undefined): boolean =>
  name === 't' && parent !== 'rPh';

/** Characters that XML cannot hold are written as `_x000D_`. */
export const unescaped = (text: string): string =>
  text
    .replace(/_x([\da-f]{4})_/gi, (_all, hex: string) => String.fromCharCode(parseInt(hex, 16)))
    .replace(/\r\n?/g, '\n');

/** Held as bytes, since a string cut from the XML would keep all of its chunk in memory. */
export class SharedStrings {
  private bytes = Buffer.alloc(0);
  private readonly ends = [0];

  private add(text: string): void {
    const start = this.ends.at(-1)!;
    const end = start + Buffer.byteLength(text);
    if (end + this.ends.length * ENTRY_BYTES > MOST_BYTES) {
      throw pastLimit('with more than 250 MB of different texts');
    }
    if (end > this.bytes.length) {
      this.bytes = Buffer.concat([this.bytes], Math.min(MOST_BYTES, 2 * end));
    }
    this.bytes.write(text, start);
    this.ends.push(end);
  }

  at(index: number): string | undefined {
    const [start, end] = [this.ends[index], this.ends[index + 1]];
    if (start === undefined || end === undefined) return undefined;
    return this.bytes.toString('utf8', start, end);
  }

  async load(archive: Archive, part: string): Promise<void> {
    let text = '';
    await visit(archive, part, {
      close: (name, piece, parent) => {
        // A row that uses a longer text is rejected, so the rest of it is not needed.
        if (isTextRun(name, parent) && text.length <= MOST_RECORD_BYTES) text += piece;
        if (name !== 'si') return;
        this.add(unescaped(text));
        text = '';
      },
    });
  }
}
