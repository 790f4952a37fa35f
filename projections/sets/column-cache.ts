// Keeps a server's columns level with its projections. Until it has them, SQLite answers.
import { Worker } from 'node:worker_threads';
import { Refusal } from '../../events/refusal.ts';
import type { Db } from '../database/db.ts';
import { alteredSince } from '../views/alterations.ts';
import { lastRowNumber } from '../views/entities.ts';
import { Columns } from './columns.ts';
import { SetsInMemory } from './in-memory.ts';
import type { Sets } from './sets.ts';
import { StoredSets, SetTooLarge } from './stored.ts';

/** So many entities hold up a request for about a tenth of a second. */
const MOST = { readAtOnce: 30_000, searchedBySql: 3000 };
/** Each altered heading has to be sorted by SQLite, so after this many the columns are made afresh. */
const MOST_ALTERED = 20_000;
/** While changes pour in, making them afresh gets no more than one part of the time in this many. */
const BACKOFF_FACTOR = 5;
const RETRY_MILLISECONDS = 60_000;

export class ColumnCache {
  private current: SetsInMemory | undefined;
  private worker: Worker | undefined;
  private loaded: Promise<unknown> | undefined;
  private closed = false;
  private nextReloadAt = 0;
  private failedUntil = 0;

  constructor(
    private readonly db: Db,
    private readonly onFault: (error: unknown) => void,
    private readonly most = MOST,
  ) {}

  /** To be called within the transaction in which they are used. */
  readonly sets = (): Sets => {
    const held = this.current;
    // Should levelling fail half-way, they are of no further use.
    this.current = undefined;
    if (held && this.refresh(held.columns, this.most.readAtOnce)) this.current = held;
    if (!this.current || this.current.columns.altered.length > MOST_ALTERED) this.reload();
    return this.current ?? new StoredSets(this.db);
  };

  /** Runs a read. One that would keep SQLite, and so the server, busy for long waits for the columns. */
  async readOrWait<Result>(read: (getSets: () => Sets) => Result): Promise<Result> {
    try {
      return read(() => {
        const sets = this.sets();
        return this.worker && !this.current
          ? new StoredSets(this.db, this.most.searchedBySql)
          : sets;
      });
    } catch (error) {
      if (!(error instanceof SetTooLarge)) throw error;
    }
    await this.loaded;
    if (this.closed) throw new Refusal('unavailable', 'The server is stopping. Try again shortly.');
    return read(this.sets);
  }

  private refresh(columns: Columns, most: number): boolean {
    const altered = alteredSince(this.db, columns.watermark, most);
    if (altered && altered.restated.size + altered.refiled.size > 0)
      columns.update(this.db, altered);
    return altered !== undefined;
  }

  private adopt(columns: Columns): void {
    const most = this.current ? this.most.readAtOnce : Infinity;
    if (this.refresh(columns, most)) this.current = new SetsInMemory(this.db, columns);
  }

  private reload(): void {
    const { db } = this;
    if (lastRowNumber(db) <= this.most.readAtOnce) {
      this.current = new SetsInMemory(db, Columns.load(db));
      return;
    }
    const began = Date.now();
    if (this.worker || began < (this.current ? this.nextReloadAt : this.failedUntil)) return;
    this.worker = new Worker(new URL('./load-worker.js', import.meta.url), { workerData: db.path })
      .on('message', (data: Columns) => db.readTransaction(() => this.adopt(Columns.revive(data))))
      .on('error', this.onFault)
      .on('exit', (status) => {
        this.worker = undefined;
        this.nextReloadAt = Date.now() + BACKOFF_FACTOR * (Date.now() - began);
        if (status !== 0) this.failedUntil = Date.now() + RETRY_MILLISECONDS;
      });
    this.loaded = new Promise((resolve) => this.worker!.once('exit', resolve));
  }

  async close(): Promise<void> {
    this.closed = true;
    await this.worker?.terminate();
  }
}
