// Whoever projects an import's changes. Several in one transaction cost far less than one in each.
import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import { parseEntry } from '../../../events/store/log.ts';
import type { Entry } from '../../../events/store/store.ts';
import type { Projections } from '../../../projections/projections.ts';
import { deserializeError, type SerializedError } from '../../catalog/serialized-error.ts';

/** A transaction of this many holds up another writer for well under a second. */
export const CHANGES_AT_ONCE = 8;
/** A thread that kept up would otherwise commit each change alone. */
const LEAST_SENT = 3;

export interface BatchProjector {
  take(entry: Entry): void | Promise<void>;
  /** Resolves when it has projected all that it was given. */
  finish(): void | Promise<void>;
  close(): void | Promise<void>;
}

export class SameThread implements BatchProjector {
  private readonly waiting: Entry[] = [];

  constructor(private readonly projections: Projections) {}

  take(entry: Entry): void {
    if (this.waiting.push(entry) >= CHANGES_AT_ONCE) this.finish();
  }

  finish(): void {
    if (this.waiting.length > 0) this.projections.apply(this.waiting.splice(0).map(parseEntry));
  }

  close(): void {}
}

export type Projected = { count: number } | { failure: SerializedError };

export class OtherThread implements BatchProjector {
  private readonly worker: Worker;
  private readonly unsent: Entry[] = [];
  private waiting = 0;
  private fault: Error | undefined;

  constructor({ db }: Projections) {
    const options = { workerData: db.path, resourceLimits: { maxYoungGenerationSizeMb: 96 } };
    this.worker = new Worker(new URL('./projection-worker.js', import.meta.url), options);
    this.worker.on('error', (error: Error) => (this.fault = error));
    this.worker.on('message', (report: Projected) => {
      if ('failure' in report) this.fault = deserializeError(report.failure);
      else this.waiting -= report.count;
    });
  }

  private async atMost(waiting: number): Promise<void> {
    while (!this.fault && this.waiting > waiting) await once(this.worker, 'message');
    if (this.fault) throw this.fault;
  }

  take(entry: Entry): Promise<void> {
    if (this.unsent.push(entry) >= LEAST_SENT) this.send();
    return this.atMost(2 * CHANGES_AT_ONCE);
  }

  private send(): void {
    this.waiting += this.unsent.length;
    for (const entry of this.unsent.splice(0)) this.worker.postMessage(entry);
  }

  finish(): Promise<void> {
    this.send();
    return this.atMost(0);
  }

  async close(): Promise<void> {
    if (this.worker.threadId < 0) return;
    this.worker.postMessage('close');
    await once(this.worker, 'exit');
  }
}
