// The SQLite log keeps its larger entries compressed. Every reader of the store gets the text itself.
import { deflateSync, inflateSync } from 'node:zlib';

/** Anything shorter would gain too little. */
const LEAST_PACKED = 2048;

/** Stands in the place of a packed entry's text, so that an earlier release says that it is newer. */
export const PACKED_MARK = '{"format":2}';

/** Real records shrink to a ninth. Level 1 takes half as long, and gives a seventh. */
const LEVEL = 5;

export const packed = (data: string): Buffer | null =>
  data.length < LEAST_PACKED ? null : deflateSync(data, { level: LEVEL, memLevel: 9 });

/** Bytes that fail their checksum give no text, which every reader takes for a damaged entry. */
export function unpacked(bytes: Buffer): string {
  try {
    return inflateSync(bytes, { chunkSize: Math.max(8 * bytes.length, 1024) }).toString();
  } catch (error) {
    if (String((error as { code?: string }).code).startsWith('Z_')) return '';
    throw error;
  }
}
