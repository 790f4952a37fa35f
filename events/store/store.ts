export interface Entry {
  /** The first entry of a stream is at 1, and there are no gaps. */
  position: number;
  data: string;
}

/** Another writer got to the stream first. Nothing was appended. */
export class PositionConflict extends Error {}

/** PostgreSQL takes a notification of less than 8,000 bytes, and the other stores keep to that. */
const MOST_NOTICE_BYTES = 7900;
const MOST_WAITING_NOTICES = 1000;

/** Whether a notice is small enough to send, and the queue of unsent ones short enough. */
export const hasRoomFor = (notice: string, unsent: number): boolean =>
  Buffer.byteLength(notice) <= MOST_NOTICE_BYTES && unsent < MOST_WAITING_NOTICES;

/** Short messages between the servers of one catalog. They are not kept, and may be lost. */
export interface Notices {
  /** One of more than 7,000 bytes may be dropped. */
  send(text: string): void;
  /** Receives the notices of every server, including this one. */
  listen(listener: (text: string) => void): () => void;
}

/**
 * Ordered streams of opaque entries. The catalog, the accounts and each draft are one stream.
 * A store that cannot be reached refuses as `unavailable`, and works again by itself once it can be.
 */
export interface Store {
  /**
   * Appends all of the entries or none, provided that the stream ends at `expected`. Resolves with
   * the new end once they are durable.
   */
  append(stream: string, expected: number, entries: readonly string[]): Promise<number>;
  /** Up to `limit` entries after a position. It may give fewer, but none only at the end. */
  read(stream: string, after: number, limit: number): Promise<Entry[]>;
  /** The position of a stream's last entry, or 0. */
  head(stream: string): Promise<number>;
  /** Calls back when the stream may have grown. This is a hint to read, and carries no data. */
  subscribe(stream: string, listener: () => void): () => void;
  /** Drops the entries before a position, but never the last. Only drafts are ever truncated. */
  truncate(stream: string, before: number): Promise<void>;
  /** Only a store that several servers can share has these. */
  readonly notices?: Notices;
  close(): Promise<void>;
}

export const DRAFT_STREAM_PREFIX = 'draft-';

/** A read stops once it has about this much, so that large entries do not fill the memory. */
export const READ_CHARACTERS = 4_000_000;

export function requireDraft(stream: string): void {
  if (!stream.startsWith(DRAFT_STREAM_PREFIX)) throw new Error(`${stream} is kept for ever`);
}

/** Runs work that appends, and retries it for as long as another writer appends first. */
const LONGEST_BACKOFF_MILLISECONDS = 200;

/** A store may report a conflict before the write that won can be read, so only the first retry is at once. */
export async function backOff(conflicts: number): Promise<void> {
  if (conflicts < 2) return;
  const longest = Math.min(2 ** conflicts, LONGEST_BACKOFF_MILLISECONDS);
  await new Promise((resolve) => setTimeout(resolve, longest * (0.5 + Math.random() / 2)));
}

export async function retryOnConflict<Result>(work: () => Promise<Result>): Promise<Result> {
  for (let conflicts = 0; ;) {
    try {
      return await work();
    } catch (error) {
      if (!(error instanceof PositionConflict)) throw error;
      await backOff(++conflicts);
    }
  }
}

export async function* readAll(store: Store, stream: string, after = 0): AsyncGenerator<Entry> {
  for (let position = after; ;) {
    const entries = await store.read(stream, position, 500);
    const last = entries.at(-1);
    if (!last) return;
    yield* entries;
    position = last.position;
  }
}
