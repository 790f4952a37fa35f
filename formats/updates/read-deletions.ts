// Reads a file that names records to withdraw: the records themselves, or a list of their numbers.
import { Readable } from 'node:stream';
import type { ReadResult } from '../marc/record.ts';
import { readRecords } from '../read.ts';
import type { SheetOptions } from '../spreadsheet/readings.ts';
import { UnreadableFile } from '../text/unreadable-file.ts';
import { MOST_LIST_BYTES, readNumberList } from './number-list.ts';

/** `listed` tells a line of a list, which says nothing of the record's kind. */
export type Deletion = ReadResult & { listed?: boolean };

export async function* readDeletions(
  source: AsyncIterable<Buffer>,
  options: SheetOptions = {},
): AsyncGenerator<Deletion> {
  const [iterator, head] = [source[Symbol.asyncIterator](), [] as Buffer[]];
  let size = 0;
  for (let next; size <= MOST_LIST_BYTES && !(next = await iterator.next()).done;) {
    head.push(next.value);
    size += next.value.length;
  }
  const isWhole = size <= MOST_LIST_BYTES;
  const chosen = Object.keys(options.columns ?? {}).length > 0;
  const list = isWhole && !chosen ? readNumberList(Buffer.concat(head)) : undefined;
  if (list) return yield* list.map((reading) => ({ ...reading, listed: true }));
  async function* whole(): AsyncGenerator<Buffer> {
    yield* head;
    yield* { [Symbol.asyncIterator]: () => iterator };
  }
  try {
    yield* readRecords(isWhole ? Readable.from(head) : whole(), options);
  } catch (error) {
    if (!(error instanceof UnreadableFile)) throw error;
    const advice = 'A list of numbers is text with one to a line, or has a column “Record number”';
    throw new UnreadableFile(`${error.message}. ${advice}`);
  }
}
