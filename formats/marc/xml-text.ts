// Makes XML's bytes into text, and mends the slips that would make a parser swallow what follows.
import { isUtf8 } from 'node:buffer';
import { FileDecoder } from '../text/file-decoder.ts';
import { MOST_RECORD_BYTES } from './record.ts';

const END_OF_TAG = 0x3e;
const WESTERN = /^(windows-?1252|cp1252|iso-?8859-1|latin-?1)$/i;
const SLIPS = /<!\[CDATA\[|\]\]>|<!--|-->|&(?!#?[\w.-]{1,40};)|<(?![\p{L}_:/!?])/gu;
const CLOSERS: Record<string, string> = { '<![CDATA[': ']]>', '<!--': '-->' };
const ESCAPED: Record<string, string> = { '&': '&amp;', '<': '&lt;' };

function declaredIn(head: Buffer): string | undefined {
  return /^\s*<\?xml[^>]*encoding\s*=\s*["']([\w-]+)/.exec(head.toString('latin1', 0, 200))?.[1];
}

/** The encoding that an XML file declares, unless it is one that the bytes can tell us. */
export function legacyEncodingOf(head: Buffer): string | undefined {
  const declared = declaredIn(head) ?? 'utf-8';
  if (/^(utf|(us-)?ascii)/i.test(declared) || WESTERN.test(declared)) return undefined;
  // A file saved again as UTF-8 keeps its old declaration.
  const whole = head.subarray(0, head.lastIndexOf(END_OF_TAG));
  return isUtf8(whole) && whole.some((byte) => byte >= 0x80) ? undefined : declared;
}

/** Ends each run after a tag, so that no character or entity is cut in two. */
async function* runsOf(chunks: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
  let held: Buffer = Buffer.alloc(0);
  for await (const chunk of chunks) {
    held = Buffer.concat([held, chunk]);
    const end =
      held.lastIndexOf(END_OF_TAG) + 1 || (held.length > MOST_RECORD_BYTES ? Infinity : 0);
    if (end > 0) yield held.subarray(0, end);
    held = held.subarray(end);
  }
  yield held;
}

function* byTag(run: Buffer): Generator<Buffer> {
  for (let start = 0, end; start < run.length; start = end) {
    end = run.indexOf(END_OF_TAG, start) + 1 || run.length;
    yield run.subarray(start, end);
  }
}

export interface XmlPiece {
  text: string;
  /** These concern the record that is open when the piece begins. */
  warnings: string[];
}

export async function* xmlPieces(chunks: AsyncIterable<Buffer>): AsyncGenerator<XmlPiece> {
  const decoding = new FileDecoder();
  let western: boolean | undefined;
  let awaited: string | undefined;
  const mend = (found: string, at: number, text: string): string => {
    if (awaited) {
      if (found === awaited) awaited = undefined;
      return found;
    }
    awaited = CLOSERS[found];
    // A file that is cut short may end on either character.
    return at === text.length - 1 ? found : (ESCAPED[found] ?? found);
  };

  for await (const run of runsOf(chunks)) {
    western ??= WESTERN.test(declaredIn(run) ?? '');
    const sound = isUtf8(run) && run.toString('utf8').search(SLIPS) < 0;
    for (const bytes of sound ? [run] : byTag(run)) {
      const { text: written, guessed } = decoding.decode(bytes);
      const text = sound ? written : written.replace(SLIPS, mend);
      const warnings = guessed && !western ? decoding.warnings() : [];
      if (text !== written) warnings.push('An & or < that was not escaped was read as text.');
      yield { text, warnings };
    }
  }
}
