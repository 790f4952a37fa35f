// UNIMARC names its character sets in field 100, and often wrongly, so the bytes are asked too.
import { isUtf8 } from 'node:buffer';
import { decodeWindows1252, UTF8_SEQUENCE } from '../text/encodings.ts';
import { unimarcFormatOf } from './dialect.ts';
import { decoderFor } from './encoding.ts';
import type { Warn } from './fields.ts';
import { decodeIso5426, fitOfIso5426 } from './iso5426.ts';
import { decodeMarc8 } from './marc8.ts';
import type { MarcRecord, Subfield } from './record.ts';

/** By their codes in 100 $a. The last three are those of the Russian version of the format. */
const CHARACTER_SETS: Record<string, string> = {
  '02': 'basic Cyrillic',
  '03': 'ISO 5426',
  '04': 'ISO 5427',
  '05': 'ISO 5428',
  '06': 'ISO 6438',
  '07': 'ISO 10586',
  '08': 'ISO 8957',
  '09': 'ISO 8957',
  '11': 'ISO 5426-2',
  '50': 'UTF-8',
  '79': 'IBM866',
  '89': 'Windows-1251',
  '99': 'KOI8-R',
};
const CODE_PAGES = ['IBM866', 'Windows-1251', 'KOI8-R'];
const UNICODE = '50      ';

/** The subfield that names the sets, and where in it their codes begin. */
function declarationIn(record: MarcRecord): [subfield: Subfield | undefined, at: number] {
  const field = record.fields.find(({ tag }) => tag === '100');
  const subfields = field && 'subfields' in field ? field.subfields : [];
  const at = unimarcFormatOf(record) === 'bibliographic' ? 26 : 13;
  return [subfields.find(([code]) => code === 'a'), at];
}

function declaredSet(record: MarcRecord): string | undefined {
  const [subfield, at] = declarationIn(record);
  const codes = subfield?.[1].slice(at, at + 4).match(/../g) ?? [];
  return codes.flatMap((code) => CHARACTER_SETS[code] ?? [])[0];
}

function encodingOf(bytes: Buffer, declared: string | undefined): string {
  if (isUtf8(bytes)) return 'UTF-8';
  if (declared && CODE_PAGES.includes(declared)) return declared;
  const text = bytes.toString('latin1');
  const high = text.replace(/[^\x80-\xff]/g, '').length;
  const share = (pattern: RegExp, each = 1): number =>
    (text.match(pattern)?.join('').length ?? 0) / each / high;
  if (share(UTF8_SEQUENCE) > 0.6) return 'UTF-8';
  const fit = fitOfIso5426(text);
  if (fit === 1 && declared === 'ISO 5426') return declared;
  if (share(/[\xe1-\xe4\xe8][aeiouAEIOU]|\xf0[cC]|\xe4[nN]/g, 2) > 0.9) return 'MARC-8';
  return fit > 2 / 3 ? 'ISO 5426' : 'Windows-1252';
}

/** Two escapes are the marks round words that filing skips. Any other switches to another set. */
const switchesSets = (bytes: Buffer): boolean =>
  bytes.some((byte, i) => byte === 0x1b && bytes[i + 1] !== 0x48 && bytes[i + 1] !== 0x49);

interface UnimarcDecoder {
  decode: (field: Buffer) => string;
  /** Whether the bytes are other than Unicode, so that the record must be declared afresh. */
  converts: boolean;
}

/** `undecoded` is the record with one character for each byte. */
export function unimarcDecoderFor(
  bytes: Buffer,
  undecoded: MarcRecord,
  warn: Warn,
): UnimarcDecoder {
  const declared = declaredSet(undecoded);
  const encoding = encodingOf(bytes, declared);
  if (switchesSets(bytes)) {
    // MARC-8 has the same escapes for Cyrillic, Greek and Hebrew.
    if (encoding !== 'ISO 5426') return { decode: decoderFor(bytes, warn), converts: false };
    warn('It switches to a character set that cannot be read. Check the text in other scripts.');
  }
  // Many systems converted their records and left field 100 alone. Valid UTF-8 is no accident.
  const certain = isUtf8(bytes) || encoding === declared;
  if (!certain) {
    warn(`Field 100 names ${declared ?? 'no character set'}, but it was read as ${encoding}.`);
  }
  const decoders: Record<string, UnimarcDecoder['decode']> = {
    'UTF-8': (field) => field.toString('utf8'),
    'MARC-8': (field) => decodeMarc8(field, warn),
    'ISO 5426': (field) => decodeIso5426(field.toString('latin1')),
    'Windows-1252': decodeWindows1252,
  };
  const decode = (field: Buffer): string => {
    const text = decoders[encoding]?.(field) ?? new TextDecoder(encoding).decode(field);
    if (text.includes('\ufffd') && !isUtf8(bytes))
      warn(`Some bytes are not ${encoding}, and are shown as \ufffd.`);
    return text;
  };
  return { decode, converts: encoding !== 'UTF-8' };
}

/** Makes field 100 say that a record is in Unicode, as it is once it has been read. */
export function declareUnicode(record: MarcRecord): void {
  const [subfield, at] = declarationIn(record);
  if (!subfield || subfield[1].length < at + 2) return;
  subfield[1] = subfield[1].slice(0, at) + UNICODE + subfield[1].slice(at + UNICODE.length);
}
