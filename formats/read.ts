// Recognizes a file of records by its content, whatever its name.
/* eslint-disable no-control-regex -- Signatures and terminators are control characters. */
import { pipeline, Readable } from 'node:stream';
import { createGunzip } from 'node:zlib';
import { layoutOf, whyNoLayout } from './spreadsheet/layout.ts';
import { readSpreadsheet } from './spreadsheet/read.ts';
import type { SheetOptions } from './spreadsheet/readings.ts';
import { transcoded, wideEncodingOf } from './text/file-decoder.ts';
import { joinDoubleMarks } from './marc/double-marks.ts';
import { readIso2709 } from './marc/iso2709.ts';
import { readMarcInJson } from './marc/marc-in-json.ts';
import { readMarcXml } from './marc/marcxml.ts';
import { readMrk } from './marc/mrk.ts';
import { UnreadableFile } from './text/unreadable-file.ts';
import type { ReadResult } from './marc/record.ts';
import { legacyEncodingOf } from './marc/xml-text.ts';

/** Enough to hold the longest directory that ISO 2709 allows. */
const HEAD_BYTES = 100_000;

/** The opening of a stream, and the whole stream with that opening as its first chunk. */
async function opened(source: AsyncIterable<Buffer>): Promise<[Buffer, AsyncIterable<Buffer>]> {
  const iterator = source[Symbol.asyncIterator]();
  let head = Buffer.alloc(0);
  for (let next; head.length < HEAD_BYTES && !(next = await iterator.next()).done;) {
    head = Buffer.concat([head, next.value]);
  }
  async function* whole(): AsyncGenerator<Buffer> {
    yield head;
    yield* { [Symbol.asyncIterator]: () => iterator };
  }
  return [head, whole()];
}

async function* gunzipped(chunks: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
  try {
    // A failure reaches the reader of the last stream, so the callback has nothing to do.
    yield* pipeline(Readable.from(chunks), createGunzip(), () => undefined);
  } catch (error) {
    if (!(error as NodeJS.ErrnoException).code?.startsWith('Z_')) throw error;
    throw new UnreadableFile('is a damaged or incomplete gzip file');
  }
}

/** Files that people may take for records, with what to do about each. */
const OTHER_FILES: [opening: RegExp, cause: string][] = [
  [/^PK\x03\x04/, 'is a zip archive or a workbook. Unpack it, or save the sheet as CSV'],
  [/^\xd0\xcf\x11\xe0/, 'is an Excel or Word file. Save the sheet as CSV'],
  [
    /^(BZh\d1AY|\xfd7zXZ|7z\xbc\xaf|Rar!\x1a|\(\xb5\/\xfd)/,
    'is compressed, and not by gzip. Unpack it',
  ],
  [/^\x1f\x8b/, 'is gzipped twice. Unpack it'],
  [/^.{257}ustar/s, 'is a tar archive. Unpack it'],
  [/^%PDF-/, 'is not MARC: it is a PDF'],
  [/^\{\\rtf/, 'is rich text. Save it as plain text'],
];

type Reader = (chunks: AsyncIterable<Buffer>) => AsyncGenerator<ReadResult>;

function readerFor(head: Buffer, options: SheetOptions): Reader {
  const text = head.toString('latin1');
  const cause = OTHER_FILES.find(([pattern]) => pattern.test(text))?.[1];
  if (cause) throw new UnreadableFile(cause);
  const opening = text.replace(/^(?:\xef\xbb\xbf|[\s\0])+/, '');
  if (!opening) throw new UnreadableFile('is empty');
  if (opening.startsWith('<')) return readMarcXml;
  if (/\d{9}\x1e/.test(opening) || /^\d{5}[a-z ]{3}.{12}45.{2}\d{12}/.test(opening)) {
    return readIso2709;
  }
  if (/^\x1e?(\[\s*[[{\]]|\{\s*["}])/.test(opening)) return readMarcInJson;
  if (/^=(LDR|\d{3})\s/i.test(opening)) return readMrk;
  const layout = layoutOf(head, options);
  if (layout) return (chunks) => readSpreadsheet(chunks, layout, options);
  if (/^=LDR\s/im.test(opening)) return readMrk;
  if (/^\s{0,80}[[{]\s{0,80}\{?\s{0,80}"(leader|fields)"/im.test(opening)) return readMarcInJson;
  throw new UnreadableFile(
    whyNoLayout(head) ??
      'is not MARC or a spreadsheet. Collocate reads ISO 2709, MARCXML, MarcEdit text, ' +
        'MARC-in-JSON, and CSV or TSV with a column headed “Title”',
  );
}

export async function* readRecords(
  source: AsyncIterable<Buffer>,
  options: SheetOptions = {},
): AsyncGenerator<ReadResult> {
  const iterator = source[Symbol.asyncIterator]();
  try {
    let [head, chunks] = await opened({ [Symbol.asyncIterator]: () => iterator });
    if (head[0] === 0x1f && head[1] === 0x8b) [head, chunks] = await opened(gunzipped(chunks));
    const encoding = wideEncodingOf(head) ?? legacyEncodingOf(head);
    if (encoding) [head, chunks] = await opened(transcoded(chunks, encoding));
    for await (const reading of readerFor(head.subarray(0, HEAD_BYTES), options)(chunks)) {
      if ('record' in reading) joinDoubleMarks(reading.record);
      yield reading;
    }
  } finally {
    // A file that is refused on its opening would otherwise stay open.
    await iterator.return?.();
  }
}
