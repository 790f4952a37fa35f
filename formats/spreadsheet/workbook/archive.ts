// The zip archive that a workbook is. Its parts are unpacked as streams, and never to disk.
import { crc32 } from 'node:zlib';
import type { Entry, ZipFile } from 'yauzl';
import { UnreadableFile } from '../../text/unreadable-file.ts';

const MB = 1_000_000;
/** A zip archive has its index at the end, so the packed file is held in memory. */
const MOST_PACKED = 100 * MB;
const MOST_UNPACKED = 2000 * MB;
/** Sheets pack to about a tenth of their size, and zip bombs to a thousandth. */
const MOST_RATIO = 200;
const ALWAYS_ALLOWED = 50 * MB;
const MOST_PARTS = 10_000;

export const pastLimit = (what: string): UnreadableFile =>
  new UnreadableFile(`is a workbook ${what}. Save each sheet as CSV, which may be of any length`);

export const damaged = (cause: string): UnreadableFile =>
  new UnreadableFile(
    `is a damaged or incomplete workbook or zip archive (${cause.replace(/\.$/, '').slice(0, 100)}). ` +
      'Save it again, or save the sheet as CSV',
  );

async function whole(chunks: AsyncIterable<Buffer>): Promise<Buffer> {
  const held: Buffer[] = [];
  let size = 0;
  for await (const chunk of chunks) {
    if ((size += chunk.length) > MOST_PACKED) {
      throw pastLimit(`or zip archive of more than ${MOST_PACKED / MB} MB`);
    }
    held.push(chunk);
  }
  return Buffer.concat(held);
}

/** Names of parts are compared without regard to case. */
const keyOf = (name: string): string => name.replace(/^\//, '').toLowerCase();

export class Archive {
  private unpacked = 0;
  private spent = 0;
  private readonly counted = new Set<Entry>();

  private constructor(
    private readonly zip: ZipFile,
    private readonly entries: Map<string, Entry>,
    /** How many bytes it may unpack to. */
    private readonly allowance: number,
  ) {}

  static async open(chunks: AsyncIterable<Buffer>): Promise<Archive> {
    const bytes = await whole(chunks);
    const { default: yauzl } = await import('yauzl');
    const entries = new Map<string, Entry>();
    try {
      const zip = await yauzl.fromBufferPromise(bytes);
      if (zip.entryCount > MOST_PARTS) throw pastLimit('or zip archive of more than 10,000 parts');
      for await (const entry of zip.eachEntry()) entries.set(keyOf(entry.fileName), entry);
      const allowance = Math.max(ALWAYS_ALLOWED, MOST_RATIO * bytes.length);
      return new Archive(zip, entries, Math.min(MOST_UNPACKED, allowance));
    } catch (error) {
      throw error instanceof UnreadableFile ? error : damaged((error as Error).message);
    }
  }

  has(name: string): boolean {
    return this.entries.has(keyOf(name));
  }

  /** Counts the text of cells, since one long text may be used in any number of them. */
  spend(characters: number): void {
    if ((this.spent += characters) > this.allowance) throw this.tooLarge();
  }

  private tooLarge(): UnreadableFile {
    const most = Math.round(this.allowance / MB).toLocaleString('en');
    return pastLimit(`that unpacks to more than ${most} MB, the limit for a file of its size`);
  }

  /** A part is judged by its stated size before it is unpacked, and yauzl stops one that exceeds it. */
  async *read(name: string): AsyncGenerator<Buffer> {
    const entry = this.entries.get(keyOf(name));
    if (!entry) throw damaged(`it lacks ${name}`);
    if (!this.counted.has(entry)) this.unpacked += entry.uncompressedSize;
    this.counted.add(entry);
    if (this.unpacked > this.allowance) throw this.tooLarge();
    let sum = 0;
    try {
      for await (const chunk of await this.zip.openReadStreamPromise(entry)) {
        sum = crc32(chunk as Buffer, sum);
        yield chunk as Buffer;
      }
    } catch (error) {
      throw damaged((error as Error).message);
    }
    if (sum !== entry.crc32) throw damaged(`the checksum of ${name} is wrong`);
  }
}
