// ISO 2709, read by its terminators: lengths and offsets are believed only when they agree.
import { decoderFor } from './encoding.ts';
import { MOST_RECORD_BYTES, type MarcRecord, type Reading, type Subfield } from './record.ts';

const [END_OF_RECORD, END_OF_FIELD, SUBFIELD] = [0x1d, 0x1e, '\x1f'];
const [LEADER, ENTRY] = [24, 12];
/** Line ends, padding and byte-order marks, which editors and transfers put between records. */
const FILLER = [0x00, 0x0a, 0x0d, 0x1a, 0x20, 0x09, 0xef, 0xbb, 0xbf];

type Warn = (problem: string) => void;

interface Entry {
  tag: string;
  start: number;
  end: number;
}

function parseField(tag: string, text: string, warn: Warn): MarcRecord['fields'][number] {
  const [opening = '', ...pieces] = text.split(SUBFIELD);
  if (tag.startsWith('00') || (pieces.length === 0 && !/^\d{3}$/.test(tag))) {
    return { tag, value: text.normalize('NFC') };
  }
  const subfields = pieces.flatMap((piece): Subfield[] => {
    const [code] = piece;
    return code === undefined ? [] : [[code, piece.slice(code.length).normalize('NFC')]];
  });
  if (opening.length < 2) warn(`Field ${tag} lacks an indicator.`);
  if (opening.length > 2) {
    warn(`Field ${tag} has text before its first subfield, which was read as $a.`);
    subfields.unshift(['a', opening.slice(2).normalize('NFC')]);
  }
  return { tag, indicators: opening.slice(0, 2).padEnd(2), subfields };
}

/** Finds each field between terminators, for a record whose directory has the wrong numbers. */
function relocated(entries: Entry[], data: Buffer): Entry[] | undefined {
  const found: Omit<Entry, 'tag'>[] = [];
  for (let start = 0, end; (end = data.indexOf(END_OF_FIELD, start) + 1) > 0; start = end) {
    found.push({ start, end });
  }
  if (found.length !== entries.length) return undefined;
  const byOffset = entries.toSorted((a, b) => a.start - b.start || 0);
  return entries.map((entry) => ({ tag: entry.tag, ...found[byOffset.indexOf(entry)]! }));
}

function* parse(untrimmed: Buffer, terminated: boolean): Generator<Reading, void, void> {
  const first = untrimmed.findIndex((byte) => !FILLER.includes(byte));
  if (first < 0) return;
  let bytes = untrimmed.subarray(first);
  const base = bytes.indexOf(END_OF_FIELD) + 1;
  const cut = 'The file ends in the middle of this record.';
  if (base <= LEADER + ENTRY || (base - LEADER - 1) % ENTRY !== 0) {
    const damaged = 'Its leader is not 24 characters long, or its directory is damaged.';
    return yield { fault: terminated || base > 0 ? damaged : cut };
  }

  const warnings = new Set<string>();
  const warn: Warn = (problem) => warnings.add(problem);
  const data = bytes.subarray(base);
  const directory = bytes.toString('latin1', LEADER, base - 1).match(/.{12}/gs)!;
  let entries: Entry[] | undefined = directory.map((entry) => {
    const start = Number(entry.slice(7));
    return { tag: entry.slice(0, 3), start, end: start + Number(entry.slice(3, 7)) };
  });
  const exact = ({ start, end }: Entry): boolean =>
    (start === 0 || data[start - 1] === END_OF_FIELD) &&
    data.indexOf(END_OF_FIELD, start) === end - 1;
  if (!entries.every(exact)) {
    warn('The directory has wrong lengths, so the fields were found by their terminators.');
    entries = relocated(entries, data);
  }
  if (!entries) {
    return yield { fault: terminated ? 'Its directory does not match its fields.' : cut };
  }

  const end = base + Math.max(...entries.map((entry) => entry.end));
  const rest = bytes.subarray(end);
  // What is left over is the next record, if this one has lost its terminator.
  const runsOn = /^\s*\d{5}[a-z ]{3}/.test(rest.toString('latin1', 0, 12));
  if (runsOn) bytes = bytes.subarray(0, end);
  if (runsOn || !terminated) warn('The record terminator is missing.');
  else if (rest.length > 0) warn('There is data that no field of the directory accounts for.');
  const leader = bytes.toString('latin1', 0, LEADER);
  if (warnings.size === 0 && Number(leader.slice(0, 5)) !== bytes.length + 1) {
    warn('The leader gives the wrong length.');
  }

  const decode = decoderFor(bytes, warn);
  const fields = entries.map(({ tag, start, end }) =>
    parseField(tag, decode(data.subarray(start, end - 1)), warn),
  );
  const original = warnings.size > 0 ? bytes : undefined;
  yield { record: { leader, fields }, warnings: [...warnings], original };
  if (runsOn) yield* parse(rest, terminated);
}

export async function* readIso2709(chunks: AsyncIterable<Buffer>): AsyncGenerator<Reading> {
  let held: Buffer = Buffer.alloc(0);
  let skipping = false;
  for await (const chunk of chunks) {
    held = Buffer.concat([held, chunk]);
    for (let end; (end = held.indexOf(END_OF_RECORD)) >= 0; held = held.subarray(end + 1)) {
      if (!skipping) yield* parse(held.subarray(0, end), true);
      skipping = false;
    }
    if (held.length <= MOST_RECORD_BYTES) continue;
    if (!skipping) yield { fault: 'It runs past 1 MB with no record terminator.' };
    skipping = true;
    held = Buffer.alloc(0);
  }
  if (!skipping) yield* parse(held, false);
}
