// Describes records on this thread and, in a large import, on another too. Their order is of no account.
import { once } from 'node:events';
import { setImmediate } from 'node:timers/promises';
import { Worker } from 'node:worker_threads';
import type { Received } from '../commit/build-change.ts';
import { timed } from '../stage-times.ts';
import { describeRecord, serialized, type SerializedDescription } from './describe-record.ts';

/** Fewer than this are described before another thread would have started. */
const LEAST_RECORDS_FOR_A_THREAD = 300;
const RECORDS_A_MESSAGE = 25;
/** With this many messages waiting for the other thread, this one does the next itself. */
const MOST_WAITING = 4;

interface Task {
  record: Received;
  json: string;
  done: (described: SerializedDescription, json: string) => void;
}

export class Describer {
  private worker: Worker | undefined;
  private readonly sent: Task[][] = [];
  private readonly answers: SerializedDescription[][] = [];
  private readonly next: Task[] = [];
  private count = 0;
  private fault: Error | undefined;

  constructor(private readonly threaded = false) {}

  /** `done` is given the description, and the record as JSON. It has been called once `finish` resolves. */
  async add(record: Received, done: Task['done']): Promise<void> {
    if (this.threaded && ++this.count === LEAST_RECORDS_FOR_A_THREAD) {
      this.worker = new Worker(new URL('./describe-worker.js', import.meta.url))
        .on('message', (answer: SerializedDescription[]) => this.answers.push(answer))
        .on('error', (error: Error) => (this.fault = error));
    }
    if (this.next.push({ record, json: JSON.stringify(record), done }) < RECORDS_A_MESSAGE) return;
    if (this.worker) await setImmediate();
    this.takeAnswers();
    const tasks = this.next.splice(0);
    if (!this.worker || this.sent.length >= MOST_WAITING) return this.describe(tasks);
    this.sent.push(tasks);
    this.worker.postMessage(tasks.map(({ json }) => json));
  }

  private describe(tasks: Task[]): void {
    for (const { record, json, done } of tasks)
      done(
        timed('describe', () => serialized(describeRecord(record))),
        json,
      );
  }

  private takeAnswers(): void {
    if (this.fault) throw this.fault;
    for (const answer of this.answers.splice(0))
      this.sent.shift()!.forEach(({ done, json }, i) => done(answer[i]!, json));
  }

  async finish(): Promise<void> {
    this.describe(this.next.splice(0));
    for (this.takeAnswers(); this.sent.length > 0; this.takeAnswers())
      await once(this.worker!, 'message');
  }

  async close(): Promise<void> {
    await this.worker?.terminate();
  }
}
