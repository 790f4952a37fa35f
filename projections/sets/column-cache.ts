// Caches a server's columns in memory, and keeps them up to date with its projections. Until they
// are loaded, SQLite answers.
import { Worker } from 'node:worker_threads';
import { Refusal } from '../../events/refusal.ts';
import type { Db } from '../database/db.ts';
import { alteredSince } from '../views/alterations.ts';
import { lastRowNumber } from '../views/entities.ts';
import { Columns } from './columns.ts';
import { SetsInMemory } from './in-memory.ts';
import type { Loading } from './load-worker.ts';
import { LARGE } from './saved-columns.ts';
import type { Sets } from './sets.ts';
import { StoredSets, SetTooLarge } from './stored.ts';

/** At these sizes, reading the columns or searching by SQL blocks for about a tenth of a second. */
const MOST = { readAtOnce: 30_000, searchedBySql: 3000, unsaved: LARGE };
/** Each altered heading has to be sorted by SQLite, so after this many the columns are made afresh. */
const MOST_ALTERED = 20_000;
/** After a reload, the next waits this many times as long as that one took. */
const BACKOFF_FACTOR = 5;
const RETRY_MILLISECONDS = 60_000;
/** The saved columns are brought up to date after so many transactions, well before those are forgotten. */
const SAVED_EVERY = 700;

export class ColumnCache {
  private current: SetsInMemory | undefined;
  private worker: Worker | undefined;
  private loaded: Promise<unknown> | undefined;
  private closed = false;
  private nextReloadAt = 0;
  private failedUntil = 0;
  private savedAt = 0;

  constructor(
    private readonly db: Db,
    private readonly onFault: (error: unknown) => void,
    private readonly most = MOST,
    /** Whether this process keeps the file that the columns are saved in. */
    private readonly keepsFile = false,
  ) {}

  /** To be called within the transaction in which they are used. */
  readonly sets = (): Sets => {
    const held = this.current;
    // A refresh that fails half-way leaves the columns unusable, so they are dropped until it
    // succeeds.
    this.current = undefined;
    if (held && this.refresh(held.columns, this.most.readAtOnce)) this.current = held;
    if (!this.current || this.current.columns.altered.length > MOST_ALTERED) this.reload();
    else if (this.isSavingDue(this.current.columns)) this.startWorker(true);
    return this.current ?? new StoredSets(this.db);
  };

  /** Runs a read. If its sets are too large for SQLite, it waits for the columns and runs again. */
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
    // That thread may only have been saving them, or they were outdated again before they came.
    if (!this.current && !this.closed) {
      this.db.readTransaction(this.sets);
      await this.loaded;
    }
    if (this.closed) throw new Refusal('unavailable', 'The server is stopping. Try again shortly.');
    return read(this.sets);
  }

  /** Resolves once the first loading has ended, however it did. */
  async whenLoaded(): Promise<void> {
    await this.loaded;
  }

  private refresh(columns: Columns, most: number): boolean {
    const altered = alteredSince(this.db, columns.watermark, most);
    if (altered && altered.restated.size + altered.refiled.size > 0)
      columns.update(this.db, altered);
    return altered !== undefined;
  }

  private get saves(): boolean {
    return this.keepsFile && lastRowNumber(this.db) > this.most.unsaved;
  }

  private isSavingDue({ watermark }: Columns): boolean {
    return !this.worker && watermark.serial >= this.savedAt + SAVED_EVERY && this.saves;
  }

  private adopt(columns: Columns): void {
    this.savedAt = columns.savedAt;
    const most = this.current ? this.most.readAtOnce : Infinity;
    if (this.refresh(columns, most)) this.current = new SetsInMemory(this.db, columns);
  }

  private reload(): void {
    const { db } = this;
    if (lastRowNumber(db) <= this.most.readAtOnce) {
      this.current = new SetsInMemory(db, Columns.load(db));
      return;
    }
    if (!this.worker && Date.now() >= (this.current ? this.nextReloadAt : this.failedUntil))
      this.startWorker(false);
  }

  private startWorker(onlySaves: boolean): void {
    const [{ db, saves }, began] = [this, Date.now()];
    if (onlySaves) this.savedAt = this.current!.columns.watermark.serial;
    // With none in memory, saved ones with many alterations will do until fresh ones are made.
    const mostAltered = this.current ? MOST_ALTERED : Infinity;
    const workerData: Loading = { path: db.path, mostAltered, saves, onlySaves };
    const worker = new Worker(new URL('./load-worker.js', import.meta.url), { workerData });
    this.worker = worker
      .on('message', (data: Columns) => db.readTransaction(() => this.adopt(Columns.revive(data))))
      .on('error', this.onFault)
      .on('exit', (status) => {
        this.worker = undefined;
        this.nextReloadAt = Date.now() + BACKOFF_FACTOR * (Date.now() - began);
        if (status !== 0) this.failedUntil = Date.now() + RETRY_MILLISECONDS;
      });
    this.loaded = new Promise((resolve) => worker.once('message', resolve).once('exit', resolve));
  }

  async close(): Promise<void> {
    this.closed = true;
    await this.worker?.terminate();
  }
}
