// Leaders are often wrong about the encoding, so each record's own bytes decide.
import { isAscii, isUtf8 } from 'node:buffer';
import { decodeWindows1252, UTF8_SEQUENCE } from '../text/encodings.ts';
import { decodeMarc8, fitsAnsel } from './marc8.ts';

type Encoding = 'UTF-8' | 'MARC-8' | 'Windows-1252';

const LETTER = 0x61;

function encodingOf(bytes: Buffer, declared: Encoding): Encoding {
  const escapes = bytes.includes(0x1b);
  if (isAscii(bytes)) return escapes ? 'MARC-8' : declared;
  if (isUtf8(bytes)) return 'UTF-8';
  if (escapes) return 'MARC-8';
  const high = [...bytes.keys()].filter((i) => bytes[i]! >= 0x80);
  const inSequences = bytes.toString('latin1').match(UTF8_SEQUENCE)?.join('').length ?? 0;
  if (inSequences > high.length * 0.6) return 'UTF-8';
  const misfits = high.filter((i) => !fitsAnsel(bytes[i]!, bytes[i + 1]));
  // A stray accent is a common slip in MARC-8, so it takes a byte that MARC-8 lacks to overrule it.
  const foreign = declared === 'UTF-8' || misfits.some((i) => !fitsAnsel(bytes[i]!, LETTER));
  return foreign && misfits.length * 2 >= high.length ? 'Windows-1252' : 'MARC-8';
}

/** A conversion to UTF-8 that knew only the Latin sets leaves the others as it found them. */
function withEscapesFollowed(text: string, warn: (problem: string) => void): string {
  return text
    .split(/([^\0-\x7f]+)/)
    .map((run) => (run.includes('\x1b') ? decodeMarc8(Buffer.from(run), warn) : run))
    .join('');
}

/** Chooses how to decode the fields of one record. */
export function decoderFor(
  record: Buffer,
  warn: (problem: string) => void,
): (field: Buffer) => string {
  const declared = record[9] === 0x61 ? 'UTF-8' : 'MARC-8';
  const encoding = encodingOf(record, declared);
  if (encoding !== declared) warn(`The leader says ${declared}, but it was read as ${encoding}.`);
  if (encoding === 'Windows-1252') return decodeWindows1252;
  if (encoding === 'MARC-8') return (field) => decodeMarc8(field, warn);
  if (!isUtf8(record)) warn('Some bytes are not UTF-8, and are shown as \ufffd.');
  if (!record.includes(0x1b)) return (field) => field.toString('utf8');
  warn('It is UTF-8 with MARC-8 escapes left in it, which were followed.');
  return (field) => withEscapesFollowed(field.toString('utf8'), warn);
}
