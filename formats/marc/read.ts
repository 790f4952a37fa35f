// Recognizes a file of records by its content, whatever its name.
import { pipeline, Readable } from 'node:stream';
import { createGunzip } from 'node:zlib';
import { readIso2709 } from './iso2709.ts';
import { readMarcXml } from './marcxml.ts';
import { UnreadableFile, type Reading } from './record.ts';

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

function readerFor(head: Buffer): typeof readIso2709 {
  const text = head.toString('latin1').replaceAll('\0', '');
  const opening = text.replace(/^(\xef\xbb\xbf|\xff\xfe|\xfe\xff)?\s*/, '');
  if (!opening) throw new UnreadableFile('is empty');
  if (opening.startsWith('<')) return readMarcXml;
  const beforeTerminators = opening.split('\x1e').slice(0, -1);
  if (beforeTerminators.some((piece) => /\d{9}$/.test(piece.slice(-9)))) return readIso2709;
  const [, form] =
    (
      [
        [/^=(LDR|000)/, 'MarcEdit text'],
        [/^[[{]/, 'JSON'],
        [/^PK/, 'a zip archive or a spreadsheet'],
      ] as const
    ).find(([pattern]) => pattern.test(opening)) ?? [];
  const what = form ? `looks like ${form}` : 'is not MARC';
  throw new UnreadableFile(`${what}. Collocate reads MARC 21 in ISO 2709 or MARCXML`);
}

export async function* readRecords(source: AsyncIterable<Buffer>): AsyncGenerator<Reading> {
  let [head, chunks] = await opened(source);
  if (head[0] === 0x1f && head[1] === 0x8b) [head, chunks] = await opened(gunzipped(chunks));
  let any = false;
  for await (const reading of readerFor(head)(chunks)) {
    any = true;
    yield reading;
  }
  if (!any) throw new UnreadableFile('is not MARC: it is XML with no MARCXML record in it');
}
