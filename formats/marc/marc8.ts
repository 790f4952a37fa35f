// MARC-8: ISO 2022 code switching, with each combining mark before the letter that carries it.
import { createRequire } from 'node:module';

type CodeSet = Record<number, [codePoint: number, combining: 0 | 1] | undefined>;

interface Tables {
  CODESETS: Record<number, CodeSet | undefined>;
  ODD_MAP: Record<number, number | undefined>;
}

const [ESCAPE, DELETE] = [0x1b, 0x7f];
const [ASCII, ANSEL, EAST_ASIAN] = [0x42, 0x45, 0x31];
/** Greek symbols, subscripts and superscripts are switched to by the escape and one letter. */
const SHORT_ESCAPES = [0x67, 0x62, 0x70];

let loaded: Tables | undefined;

/** The tables take a while to load, and most imports never need them. */
function tables(): Tables {
  if (loaded) return loaded;
  const { CODESETS, ODD_MAP } = createRequire(import.meta.url)(
    'marc8/lib/marc8_mapping.js',
  ) as Tables;
  // The eszett and the euro sign were added to MARC-8, and the alif moved, after those were made.
  const ansel: CodeSet = { ...CODESETS[ANSEL], 0xc7: [0xdf, 0], 0xc8: [0x20ac, 0] };
  ansel[0xae] = [0x2bc, 0];
  return (loaded = { CODESETS: { ...CODESETS, [ANSEL]: ansel }, ODD_MAP });
}

/** Whether a byte above ASCII makes sense in MARC-8, given the byte that follows it. */
export function fitsAnsel(byte: number, next: number | undefined): boolean {
  const character = tables().CODESETS[ANSEL]?.[byte];
  if (!character) return false;
  return !character[1] || (next !== undefined && next > 0x40);
}

function readEscape(bytes: Uint8Array, at: number) {
  const sequence = Buffer.from(bytes.subarray(at + 1, at + 5)).toString('latin1');
  const first = sequence.charCodeAt(0);
  if (sequence.startsWith('s')) return { graphic: 0, set: ASCII, length: 2 };
  if (SHORT_ESCAPES.includes(first)) return { graphic: 0, set: first, length: 2 };
  // ISO 2022 gives every escape one shape, so even one to an unknown set has a known end.
  const [whole = '', final = ''] = /^[$,()-][!-/]{0,2}([0-~])/.exec(sequence) ?? [];
  const set = final.charCodeAt(0);
  const known = /^(\$[,()-]?|[,()-]!?).$/.test(whole) && tables().CODESETS[set];
  if (!known) return { graphic: 0, set: undefined, length: whole.length + 1 };
  return { graphic: /^\$?[)-]/.test(whole) ? 1 : 0, set, length: whole.length + 1 };
}

/** Decodes one field. Whatever has no meaning in MARC-8 is reported and shown as U+FFFD. */
export function decodeMarc8(bytes: Uint8Array, warn: (problem: string) => void): string {
  const { CODESETS, ODD_MAP } = tables();
  const sets = [ASCII, ANSEL];
  let text = '';
  let marks = '';
  const put = (character: string): void => {
    text += character + marks;
    marks = '';
  };

  for (let i = 0; i < bytes.length;) {
    const byte = bytes[i]!;
    if (byte === ESCAPE) {
      const escape = readEscape(bytes, i);
      if (escape.set) sets[escape.graphic] = escape.set;
      else warn('A MARC-8 escape names no character set, and was passed over.');
      i += escape.length;
      continue;
    }
    if (byte === 0x1f) {
      // A subfield code is ASCII whichever set is in use, and never takes a mark.
      text += marks + Buffer.from(bytes.subarray(i, i + 2)).toString('latin1');
      marks = '';
      i += 2;
      continue;
    }
    if (byte <= 0x20) {
      put(String.fromCharCode(bytes[i++]!));
      continue;
    }
    // Some systems open East Asian punctuation with this code.
    if (byte === DELETE && sets[0] !== EAST_ASIAN) {
      warn('A delete code (7F), which is no character in any set, was passed over.');
      i++;
      continue;
    }
    const set = byte >= 0x80 && byte < 0xa0 ? ANSEL : sets[byte >> 7]!;
    const trio = bytes.subarray(i, i + 3);
    const joined = set === EAST_ASIAN ? trio.reduce((sum, one) => (sum << 8) | (one & 0x7f), 0) : 0;
    // A character cut short must not swallow the delimiter or escape that follows it.
    const wide = joined > 0xffff && (joined in ODD_MAP || trio.every((one) => one >= 0x20));
    const code = wide ? joined : byte;
    // Any set may be put in either half of the code table.
    const [point = ODD_MAP[code], combining] =
      CODESETS[set]?.[code] ?? CODESETS[set]?.[code ^ 0x80] ?? [];
    // A code that the set in use lacks is most often ASCII whose escape was forgotten.
    const forgotten = point === undefined && code < DELETE;
    if (forgotten)
      warn('A MARC-8 escape back to Latin is missing. Check the text in other scripts.');
    else if (point === undefined) warn('A character is not in MARC-8, and is shown as \ufffd.');
    if (combining) marks += String.fromCodePoint(point!);
    else put(String.fromCodePoint(point ?? (forgotten ? code : 0xfffd)));
    i += wide ? 3 : 1;
  }

  // What MARC-8 lacks is written as a numeric reference.
  return (text + marks).replace(/&#x([\da-f]{4,5});/gi, (reference, hex: string) => {
    const point = parseInt(hex, 16);
    return point < 0x20 || (point >= 0xd800 && point < 0xe000)
      ? reference
      : String.fromCodePoint(point);
  });
}
