// Recognizes a file of records by its content, whatever its name.
/* eslint-disable no-control-regex -- Signatures and terminators are control characters. */
import { pipeline, Readable } from 'node:stream';
import { createGunzip } from 'node:zlib';
import { layoutOf, whyNoLayout } from './spreadsheet/layout.ts';
import { readSpreadsheet } from './spreadsheet/read.ts';
import type { SheetOptions } from './spreadsheet/readings.ts';
import { readTagged, taggedFormatOf } from './spreadsheet/tagged.ts';
import { readWorkbook } from './spreadsheet/workbook/read.ts';
import { otherContainerOf, otherFormatOf } from './other-formats.ts';
import { isAlephSequential, readAlephSequential } from './marc/aleph-sequential.ts';
import { damageWarnings } from './marc/damaged-text.ts';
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
/** A file that looks like another format is taken for it after this many unreadable records. */
const MOST_OPENING_FAULTS = 100;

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

type Reader = (chunks: AsyncIterable<Buffer>) => AsyncGenerator<ReadResult>;

/** If the file gives no record, it is refused with this cause in place of the reader's own. */
function orRefused(reader: Reader, cause: string | undefined): Reader {
  if (!cause) return reader;
  return async function* (chunks) {
    let faults: ReadResult[] | undefined = [];
    try {
      for await (const reading of reader(chunks)) {
        if (faults && 'fault' in reading) {
          if (faults.push(reading) > MOST_OPENING_FAULTS) break;
          continue;
        }
        yield* faults ?? [];
        faults = undefined;
        yield reading;
      }
    } catch (error) {
      if (!faults || !(error instanceof UnreadableFile)) throw error;
    }
    if (faults) throw new UnreadableFile(cause);
  };
}

function readerFor(head: Buffer, options: SheetOptions): Reader {
  const text = head.toString('latin1');
  if (text.startsWith('PK\x03\x04')) return (chunks) => readWorkbook(chunks, options);
  const container = otherContainerOf(text);
  if (container) throw new UnreadableFile(container);
  const opening = text.replace(/^(?:\xef\xbb\xbf|[\s\0])+/, '');
  if (!opening) throw new UnreadableFile('is empty');
  const other = (marc: RegExp) => (marc.test(opening) ? undefined : otherFormatOf(opening));
  if (opening.startsWith('<')) return orRefused(readMarcXml, other(/[<:](control|data)field\s/i));
  if (/\d{9}\x1e/.test(opening) || /^\d{5}[a-z ]{3}.{12}45.{2}\d{12}/.test(opening)) {
    return orRefused(readIso2709, other(/^\d{5}[a-z ]{3}/));
  }
  if (/^\x1e?(\[\s*[[{\]]|\{\s*["}])/.test(opening)) {
    return orRefused(readMarcInJson, other(/"leader"/));
  }
  if (/^=(LDR|\d{3})\s/i.test(opening)) return readMrk;
  if (isAlephSequential(opening)) return readAlephSequential;
  const layout = layoutOf(head, options);
  const tagged = taggedFormatOf(opening);
  // A sheet's cell may quote a reference, and a reference's keywords may look like headers.
  if (tagged && layout?.number !== 1) return (chunks) => readTagged(chunks, tagged, options);
  if (layout) return (chunks) => readSpreadsheet(chunks, layout, options);
  if (/^=LDR\s/im.test(opening)) return readMrk;
  if (/^\s{0,80}[[{]\s{0,80}\{?\s{0,80}"(leader|fields)"/im.test(opening)) return readMarcInJson;
  throw new UnreadableFile(
    otherFormatOf(opening) ??
      whyNoLayout(head, options) ??
      'is not MARC or a spreadsheet. Collocate reads ISO 2709, MARCXML, MarcEdit text, ' +
        'MARC-in-JSON, Aleph sequential, RIS, and .xlsx, CSV or TSV with a column headed “Title”',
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
      if ('record' in reading) {
        joinDoubleMarks(reading.record);
        reading.warnings.push(...damageWarnings(reading.record, reading.warnings));
      }
      yield reading;
    }
  } finally {
    // A file that is refused on its opening would otherwise stay open.
    await iterator.return?.();
  }
}
