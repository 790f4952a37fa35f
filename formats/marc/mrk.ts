// MarcEdit's text: a line for each field, such as "=245  10$aTitle", with a backslash for a blank.
import { isAscii, isUtf8 } from 'node:buffer';
import { FileDecoder } from '../text/file-decoder.ts';
import { linesOf } from '../text/lines.ts';
import { isControl, leaderFrom, parseField, SUBFIELD, TOO_LONG, type Warn } from './fields.ts';
import { fitsAnsel } from './marc8.ts';
import { fromMarc8Mnemonics, fromUnicodeMnemonics } from './mnemonics.ts';
import { MOST_RECORD_BYTES, type ReadResult } from './record.ts';

const FIELD = /^[ \t]*=(\w{3})(?: {2}|[ \t]|$)(.*)$/s;
/** A record has one of each, so a second after a blank line opens a record that has no leader. */
const UNREPEATED = ['001', '008', '245'];

interface Line {
  /** One character for each byte. */
  text: string;
  number: number;
  afterBlank: boolean;
  tag: string | undefined;
}

function tagOf(text: string): string | undefined {
  const tag = FIELD.exec(text)?.[1]?.toUpperCase();
  return tag === '000' ? 'LDR' : tag;
}

/**
 * MARC-8 is nearly always written with mnemonics, so bytes above ASCII are taken for it only when
 * all of them fit and some make an accented vowel that Windows-1252 would not.
 */
function isMarc8(bytes: Buffer, declared: boolean): boolean {
  const text = bytes.toString('latin1');
  const escapes = bytes.includes(0x1b) || /\{(esc|1B)\}/.test(text);
  if (isAscii(bytes)) return declared || escapes;
  if (!declared || isUtf8(bytes)) return false;
  const fits = bytes.every((byte, i) => byte < 0x80 || fitsAnsel(byte, bytes[i + 1]));
  return escapes || (fits && /[\xe2\xe5\xe8][aeiouAEIOU]/.test(text));
}

/** Each field's tag and text, with the lines of one that an editor has wrapped put together. */
function unwrapped(lines: Line[], warn: Warn): [tag: string, text: string][] {
  const fields: [string, string][] = [];
  for (const { text, number, afterBlank, tag } of lines) {
    const [, unmarked, rest = ''] = /^(\d{3}) {2}(..\$.*)$/s.exec(text) ?? [];
    if (tag) fields.push([tag, FIELD.exec(text)![2]!]);
    else if (unmarked) {
      warn(`Line ${number} lacks the = that opens a field.`);
      fields.push([unmarked, rest]);
    } else if (afterBlank || text.startsWith('=')) {
      warn(`Line ${number} is not a field, and was passed over.`);
    } else {
      warn(`Line ${number} has no tag, and was read as part of the field above.`);
      fields.at(-1)![1] += ` ${text.trim()}`;
    }
  }
  return fields;
}

const withBlanks = (text: string): string => text.replaceAll('\\', ' ');

function delimited(tag: string, text: string): string {
  if (isControl(tag, text.includes('$'))) return withBlanks(text);
  return (
    withBlanks(text.slice(0, 2)).replace('$', SUBFIELD) + text.slice(2).replaceAll('$', SUBFIELD)
  );
}

function parse(lines: Line[], decoding: FileDecoder): ReadResult {
  const warnings = new Set<string>();
  const warn: Warn = (problem) => warnings.add(problem);
  const bytes = Buffer.from(lines.map(({ text }) => text).join('\n'), 'latin1');
  const written = unwrapped(lines, warn);
  const given = written.find(([tag]) => tag === 'LDR')?.[1];
  const leader = leaderFrom(given && withBlanks(given), warn);
  const marc8 = isMarc8(bytes, leader[9] !== 'a');
  let guessed = marc8 && !isAscii(bytes);
  if (guessed) warn('It is not UTF-8, and was read as MARC-8.');
  const decode = (raw: string): string => {
    if (marc8) return fromMarc8Mnemonics(raw, warn);
    const decoded = decoding.decode(Buffer.from(raw, 'latin1'));
    guessed ||= decoded.guessed;
    return fromUnicodeMnemonics(decoded.text, warn);
  };
  const fields = written
    .filter(([tag]) => tag !== 'LDR')
    .map(([tag, text]) => parseField(tag, decode(delimited(tag, text)), warn));
  if (fields.length === 0) return { fault: `It has only a leader, at line ${lines[0]!.number}.` };
  if (guessed && !marc8) decoding.warnings().forEach(warn);
  const original = guessed || warnings.size > 0 ? bytes : undefined;
  return { record: { leader, fields }, warnings: [...warnings], original };
}

/** The lines of the record being read. A blank line alone ends none, as editors add them freely. */
class RecordLines {
  private lines: Line[] = [];
  private readonly places = new Map<string | undefined, number>();
  private lastBlank = 0;
  private size = 0;
  private readonly decoding = new FileDecoder();

  *add(line: Line): Generator<ReadResult> {
    const { tag, afterBlank, text } = line;
    if (afterBlank) this.lastBlank = this.lines.length;
    if (tag === 'LDR' && (afterBlank || this.places.has(tag))) yield* this.finish();
    else if (
      UNREPEATED.includes(tag ?? '') &&
      (this.places.get(tag) ?? Infinity) < this.lastBlank
    ) {
      const next = this.lines.splice(this.lastBlank);
      yield* this.finish();
      for (const one of next) yield* this.add(one);
    }
    // Text above the first field is a title or a comment.
    if (!tag && this.size === 0) return;
    if (tag && !this.places.has(tag)) this.places.set(tag, this.lines.length);
    if ((this.size += text.length) <= MOST_RECORD_BYTES) this.lines.push(line);
  }

  *finish(): Generator<ReadResult> {
    if (this.size > MOST_RECORD_BYTES) yield { fault: TOO_LONG };
    else if (this.size > 0) yield parse(this.lines, this.decoding);
    this.places.clear();
    [this.lines, this.lastBlank, this.size] = [[], 0, 0];
  }
}

export async function* readMrk(chunks: AsyncIterable<Buffer>): AsyncGenerator<ReadResult> {
  const held = new RecordLines();
  let number = 0;
  let afterBlank = false;
  for await (const text of linesOf(chunks, MOST_RECORD_BYTES)) {
    number++;
    const blank = text.trim() === '';
    if (!blank) {
      for (const reading of held.add({ text, number, afterBlank, tag: tagOf(text) })) yield reading;
    }
    afterBlank = blank;
  }
  yield* held.finish();
}
