// Text files say little about their encoding, and what they say is often out of date.
import { isAscii, isUtf8 } from 'node:buffer';
import { decodeWindows1252, UTF8_SEQUENCE } from './encodings.ts';
import { UnreadableFile } from './unreadable-file.ts';

/** The wide encoding that a file opens in, by its byte-order mark or where its zero bytes fall. */
export function wideEncodingOf(head: Buffer): string | undefined {
  const opening = head.toString('latin1', 0, 8);
  if (/^(\xff\xfe\0\0|\0\0\xfe\xff)/.test(opening)) return 'utf-32';
  if (/^(\xff\xfe|([^\0]\0){4})/.test(opening)) return 'utf-16le';
  return /^(\xfe\xff|(\0[^\0]){4})/.test(opening) ? 'utf-16be' : undefined;
}

/** Turns a file into UTF-8, with a byte-order mark that overrules any declaration within it. */
export async function* transcoded(
  chunks: AsyncIterable<Buffer>,
  encoding: string,
): AsyncGenerator<Buffer> {
  const name = encoding.toUpperCase();
  let decoder: InstanceType<typeof TextDecoder>;
  try {
    decoder = new TextDecoder(encoding, { fatal: true });
  } catch {
    throw new UnreadableFile(`is in ${name}, which cannot be read. Save it as UTF-8`);
  }
  const decode = (chunk?: Buffer): Buffer => {
    try {
      return Buffer.from(decoder.decode(chunk, { stream: chunk !== undefined }));
    } catch {
      throw new UnreadableFile(`is not valid ${name}. Save it as UTF-8`);
    }
  };
  yield Buffer.from('\ufeff');
  for await (const chunk of chunks) yield decode(chunk);
  yield decode();
}

/** What other code pages look like when taken for Windows-1252. */
const OTHER_CODE_PAGES = [
  // Whole words of accented letters: Cyrillic, Greek, Hebrew, Arabic and East Asian.
  /(?!(.)\1\1)[\xb0-\xff]{5}/,
  // Shift JIS, whose characters mostly open with a byte that is punctuation here.
  /(?:[\x81-\x9f][\x40-\xfc]){4}|(?:[\x82\x83][\x40-\xfc]){2}/,
  // Bytes that Windows-1252 lacks.
  /[\x81\x8d\x8f\x90\x9d]/,
  // Capitals and signs within a word: Macintosh, DOS and Central European.
  /[a-z][\x82-\x84\x86-\x8c\x8e\x9f\xb3\xb9\xbe\xbf][a-z]/,
];

const UTF8_RUNS = new RegExp(`((?:${UTF8_SEQUENCE.source})+)`);

function decodeRun(run: string): string {
  const bytes = Buffer.from(run, 'latin1');
  return isUtf8(bytes) ? bytes.toString('utf8') : decodeWindows1252(bytes);
}

export interface Decoded {
  text: string;
  /** Some bytes were taken for Windows-1252. */
  guessed: boolean;
}

/**
 * Decodes one file piece by piece, as UTF-8 where it is valid and else as Windows-1252. A file's
 * first accent may come a long way in, and files that were joined may differ, so each piece is
 * judged separately.
 */
export class FileDecoder {
  private seenUtf8 = false;
  private warned = false;

  decode(bytes: Buffer): Decoded {
    if (isUtf8(bytes)) {
      this.seenUtf8 ||= !isAscii(bytes);
      return { text: bytes.toString('utf8'), guessed: false };
    }
    const raw = bytes.toString('latin1');
    const runs = raw.split(UTF8_RUNS);
    const highIn = (text: string): number => text.replace(/[^\x80-\xff]/g, '').length;
    const [high, strays] = [highIn(raw), highIn(runs.filter((_run, i) => i % 2 === 0).join(''))];
    const odd = OTHER_CODE_PAGES.map((pattern) => pattern.exec(raw)).find(Boolean);
    // In UTF-8, a few odd bytes are one record's damage and no reason to refuse the rest.
    const damaged = this.seenUtf8 || (strays < high && strays <= 1 + high / 10);
    if (damaged) return { text: runs.map(decodeRun).join(''), guessed: true };
    const text = decodeWindows1252(bytes);
    if (!odd) return { text, guessed: true };
    const sample = text.slice(Math.max(0, odd.index - 12), odd.index + 16).replace(/\p{C}/gu, '?');
    throw new UnreadableFile(
      `is neither UTF-8 nor Windows-1252, in which it would read “${sample}”. Save it as UTF-8`,
    );
  }

  /** What to say of a record that took a guess. A file wholly in Windows-1252 is told once. */
  warnings(): string[] {
    if (this.seenUtf8) return ['Some bytes are not UTF-8, and were read as Windows-1252.'];
    if (this.warned) return [];
    this.warned = true;
    return ['The file is not UTF-8, so it was read as Windows-1252. Check its accented letters.'];
  }
}
