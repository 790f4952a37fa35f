export interface Entry {
  /** The first entry of a stream is at 1, and there are no gaps. */
  position: number;
  data: string;
}

/** Another writer got to the stream first. Nothing was appended. */
export class PositionConflict extends Error {}

/** Ordered streams of opaque entries. The catalog, the accounts and each draft are one stream. */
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
  /** Drops the entries before a position. Only drafts are ever truncated. */
  truncate(stream: string, before: number): Promise<void>;
  close(): Promise<void>;
}

export const DRAFT_STREAM_PREFIX = 'draft-';

export async function* readAll(store: Store, stream: string, after = 0): AsyncGenerator<Entry> {
  for (let position = after; ;) {
    const entries = await store.read(stream, position, 500);
    const last = entries.at(-1);
    if (!last) return;
    yield* entries;
    position = last.position;
  }
}
