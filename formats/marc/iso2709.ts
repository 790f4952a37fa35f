// ISO 2709, read by its terminators.
import { isUnimarc } from './dialect.ts';
import { END_OF_FIELD, entriesOf, LEADER } from './directory.ts';
import { decoderFor } from './encoding.ts';
import { parseField, TOO_LONG, type Warn } from './fields.ts';
import { MOST_RECORD_BYTES, type ReadResult } from './record.ts';
import { declareUnicode, unimarcDecoderFor } from './unimarc-encoding.ts';

const END_OF_RECORD = 0x1d;
/** Line ends, padding and byte-order marks, which editors and transfers put between records. */
const FILLER = [0x00, 0x0a, 0x0d, 0x1a, 0x20, 0x09, 0xef, 0xbb, 0xbf];
const CUT_SHORT = 'The file ends in the middle of this record.';

/** Reads one record, and gives back any that follow it for want of a terminator. */
function parse(received: Buffer, terminated: boolean): [reading: ReadResult, rest?: Buffer] {
  let bytes = received;
  const base = bytes.indexOf(END_OF_FIELD) + 1;
  if (base === 0) return [{ fault: terminated ? 'It has no directory or fields.' : CUT_SHORT }];

  const warnings = new Set<string>();
  const warn: Warn = (problem) => warnings.add(problem);
  const head = bytes.toString('latin1', 0, base - 1);
  let data = bytes.subarray(base);
  let entries = entriesOf(head, data, warn);
  if (typeof entries === 'string' && terminated && data.at(-1) !== END_OF_FIELD) {
    warnings.clear();
    warn('The last field has no terminator.');
    data = Buffer.concat([data, Buffer.of(END_OF_FIELD)]);
    entries = entriesOf(head, data, warn);
  }
  if (typeof entries === 'string') return [{ fault: terminated ? entries : CUT_SHORT }];

  const end = base + entries.reduce((last, entry) => Math.max(last, entry.end), 0);
  const rest = bytes.subarray(end);
  const runsOn = /^\s*\d{5}[a-z ]{3}/.test(rest.toString('latin1', 0, 12));
  if (runsOn) bytes = bytes.subarray(0, end);
  if (runsOn || !terminated) warn('The record terminator is missing.');
  else if (rest.length > 0) warn('There is data that no field of the directory accounts for.');
  const leader = head.slice(0, LEADER);
  if (warnings.size === 0 && Number(leader.slice(0, 5)) !== bytes.length + 1) {
    warn('The leader gives the wrong length.');
  }

  // A record with a 245 and no 100 is MARC 21, as is nearly any with an 008 too. It is read once.
  const has = (wanted: string): boolean => entries.some(({ tag }) => tag === wanted);
  const usual = has('245') && (has('008') || !has('100'));
  const undecoded = {
    leader,
    fields: (usual ? [] : entries).map(({ tag, start, end }) =>
      parseField(tag, data.toString('latin1', start, end - 1), () => undefined),
    ),
  };
  const { decode, converts } =
    !usual && isUnimarc(undecoded)
      ? unimarcDecoderFor(bytes, undecoded, warn)
      : { decode: decoderFor(bytes, warn), converts: false };
  const fields = entries.map(({ tag, start, end }) => {
    const text = decode(data.subarray(start, end - 1));
    if (text.includes('\x1e')) warn(`A terminator within field ${tag} was read as a space.`);
    return parseField(tag, text.replaceAll('\x1e', ' '), warn);
  });
  if (converts) declareUnicode({ leader, fields });
  const original = warnings.size > 0 || converts ? bytes : undefined;
  const reading = { record: { leader, fields }, warnings: [...warnings], original };
  return runsOn ? [reading, rest] : [reading];
}

function* readingsIn(bytes: Buffer, terminated: boolean): Generator<ReadResult, void, void> {
  for (let rest: Buffer | undefined = bytes; rest;) {
    const first = rest.findIndex((byte) => !FILLER.includes(byte));
    if (first < 0) return;
    if (rest.length - first > MOST_RECORD_BYTES) return yield { fault: TOO_LONG };
    let reading;
    [reading, rest] = parse(rest.subarray(first), terminated);
    yield reading;
  }
}

export async function* readIso2709(chunks: AsyncIterable<Buffer>): AsyncGenerator<ReadResult> {
  let held: Buffer = Buffer.alloc(0);
  let skipping = false;
  for await (const chunk of chunks) {
    held = Buffer.concat([held, chunk]);
    for (let end; (end = held.indexOf(END_OF_RECORD)) >= 0; held = held.subarray(end + 1)) {
      if (!skipping) yield* readingsIn(held.subarray(0, end), true);
      skipping = false;
    }
    if (held.length <= MOST_RECORD_BYTES) continue;
    if (!skipping) yield { fault: 'It runs past 1 MB with no record terminator.' };
    skipping = true;
    held = Buffer.alloc(0);
  }
  if (!skipping) yield* readingsIn(held, false);
}
