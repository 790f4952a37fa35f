// Keeps a server's columns level with its projections. Until it has them, SQLite answers.
import { Worker } from 'node:worker_threads';
import type { Db } from '../db.ts';
import { sql } from '../sql.ts';
import { alteredSince } from '../views/alterations.ts';
import { Columns } from './columns.ts';
import { SetsInMemory } from './in-memory.ts';
import type { Sets } from './sets.ts';
import { StoredSets } from './stored.ts';

/** Reading this many entities holds up a request for about a tenth of a second. */
const MOST_READ_AT_ONCE = 30_000;
/** Each altered heading has to be sorted by SQLite, so after this many the columns are made afresh. */
const MOST_ALTERED = 20_000;
/** While changes pour in, making them afresh gets no more than one part of the time in this many. */
const REST = 5;
const RETRY_MILLISECONDS = 60_000;

export class Mirror {
  private current: SetsInMemory | undefined;
  private worker: Worker | undefined;
  private restingUntil = 0;
  private failedUntil = 0;

  constructor(
    private readonly db: Db,
    private readonly onFault: (error: unknown) => void,
  ) {}

  /** To be called within the transaction in which they are used. */
  readonly sets = (): Sets => {
    const held = this.current;
    // Should levelling fail half-way, they are of no further use.
    this.current = undefined;
    if (held && this.level(held.columns, MOST_READ_AT_ONCE)) this.current = held;
    if (!this.current || this.current.columns.altered.length > MOST_ALTERED) this.renew();
    return this.current ?? new StoredSets(this.db);
  };

  private level(columns: Columns, most: number): boolean {
    const altered = alteredSince(this.db, columns.stamp, most);
    if (altered && altered.restated.size + altered.refiled.size > 0)
      columns.update(this.db, altered);
    return altered !== undefined;
  }

  private adopt(columns: Columns): void {
    const most = this.current ? MOST_READ_AT_ONCE : Infinity;
    if (this.level(columns, most)) this.current = new SetsInMemory(this.db, columns);
  }

  private renew(): void {
    const { db } = this;
    if (db.value<number>(sql`SELECT coalesce(max(n), 0) FROM entities`)! <= MOST_READ_AT_ONCE) {
      this.current = new SetsInMemory(db, Columns.load(db));
      return;
    }
    const began = Date.now();
    if (this.worker || began < (this.current ? this.restingUntil : this.failedUntil)) return;
    this.worker = new Worker(new URL('./loading.js', import.meta.url), { workerData: db.path })
      .on('message', (data: Columns) => db.reading(() => this.adopt(Columns.revive(data))))
      .on('error', this.onFault)
      .on('exit', (status) => {
        this.worker = undefined;
        this.restingUntil = Date.now() + REST * (Date.now() - began);
        if (status !== 0) this.failedUntil = Date.now() + RETRY_MILLISECONDS;
      });
  }

  async close(): Promise<void> {
    await this.worker?.terminate();
  }
}
