// Finds the records in JSON of any length and layout, without parsing it: a record is an object
// with a "leader" or "fields". That also finds the next record after one that is broken.
import { MOST_DEPTH, TOO_LONG } from './fields.ts';
import { MOST_RECORD_BYTES } from './record.ts';
import { UnreadableFile } from '../text/unreadable-file.ts';

/** A stray is a problem outside any record. */
export type JsonPiece = { bytes: Buffer; line: number } | { fault: string } | { stray: string };

const KEY = /"(?:leader|fields)"\s{0,20}:/iy;
const OPENING = /\{\s{0,80}"(?:leader|fields)"\s{0,20}:/iy;
/** More than either pattern can match, so that neither is cut by the end of a chunk. */
const LOOKAHEAD = 120;
/** Indentation makes a record several times longer than its content. */
const MOST_BYTES = 10 * MOST_RECORD_BYTES;

interface Opened {
  /** Its place in the file. */
  start: number;
  line: number;
  isObject: boolean;
}

export const malformed = (line: number): string =>
  `The JSON of the record that starts at line ${line} is not well formed.`;

export class RecordFinder {
  /** The part of the file that is still needed, with one character for each byte. */
  private text = '';
  private offset = 0;
  private at = 0;
  private line = 1;
  private inString = false;
  private readonly open: Opened[] = [];
  private record: (Opened & { depth: number }) | undefined;
  private lastRecord = -1;
  private readonly found: JsonPiece[] = [];

  private sees(pattern: RegExp): boolean {
    pattern.lastIndex = this.at;
    return pattern.test(this.text);
  }

  private beginRecord(): void {
    const object = this.open.at(-1);
    if (!object?.isObject || object.start === this.record?.start) return;
    if (this.record) {
      this.found.push({ fault: malformed(this.record.line) });
      this.open.splice(this.record.depth - 1, Infinity, object);
    }
    this.record = { ...object, depth: this.open.length };
    this.lastRecord = object.start;
  }

  private close(): void {
    const closed = this.open.pop();
    if (!closed) return;
    const { start, line } = closed;
    if (start === this.record?.start) {
      this.record = undefined;
      const whole = start >= this.offset && this.text.slice(start - this.offset, this.at + 1);
      this.found.push(whole ? { bytes: Buffer.from(whole, 'latin1'), line } : { fault: TOO_LONG });
    } else if (
      closed.isObject &&
      start > this.lastRecord &&
      !this.open.some((one) => one.isObject)
    ) {
      this.found.push({ stray: `The object at line ${line} has no "leader" or "fields".` });
    }
  }

  private step(character: string): void {
    if (character === '\n') this.line++;
    // Neither a line end nor a record's opening can be in a string, so a quotation mark was lost.
    if (character === '\n' || (character === '{' && this.inString && this.sees(OPENING))) {
      this.inString = false;
    }
    if (this.inString) {
      if (character === '\\') this.at++;
      this.inString = character !== '"';
    } else if (character === '"') {
      if (this.sees(KEY)) this.beginRecord();
      this.inString = true;
    } else if (character === '{' || character === '[') {
      const opened = { start: this.offset + this.at, line: this.line, isObject: character === '{' };
      if (this.open.push(opened) > MOST_DEPTH) {
        throw new UnreadableFile(`nests more than ${MOST_DEPTH} levels, at line ${this.line}`);
      }
    } else if (character === '}' || character === ']') this.close();
  }

  /** Takes the next chunk, or none at the end of the file. */
  take(chunk?: Buffer): JsonPiece[] {
    this.text += chunk?.toString('latin1') ?? '';
    const end = this.text.length - (chunk ? LOOKAHEAD : 0);
    for (; this.at < end; this.at++) this.step(this.text.charAt(this.at));
    const here = this.offset + this.at;
    const needed = this.open.find(
      ({ start, isObject }) =>
        isObject && start >= Math.max(this.lastRecord, this.offset, here - MOST_BYTES),
    );
    const spent = Math.min((needed?.start ?? here) - this.offset, this.text.length);
    this.text = this.text.slice(spent);
    this.offset += spent;
    this.at -= spent;
    if (!chunk && this.record) this.found.push({ fault: 'The file ends inside this record.' });
    else if (!chunk && this.open.length > 0) {
      this.found.push({ stray: 'The file ends before its JSON does, so records may be missing.' });
    }
    return this.found.splice(0);
  }
}
