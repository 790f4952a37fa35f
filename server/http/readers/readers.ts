// The readers of one server, and the deadline by which they must answer.
import { once } from 'node:events';
import { get, type IncomingMessage } from 'node:http';
import { availableParallelism } from 'node:os';
import type { Request, Response } from 'express';
import { Refusal } from '../../../events/refusal.ts';
import type { Lane } from './costly-requests.ts';
import { FairQueue } from './fair-queue.ts';
import { forward } from './forward.ts';
import { ReaderProcess } from './reader-process.ts';

/** Each has its own columns in memory, so there are few. */
const QUERY_READERS = Math.min(Math.max(availableParallelism() - 2, 2), 4);
const DOWNLOADS_AT_ONCE = 64;

export class Readers {
  private readonly all: ReaderProcess[];
  private readonly queues: Record<Lane, FairQueue<ReaderProcess>>;
  private closed = false;

  /** `settings` are passed to the script, and `seconds` is the deadline. */
  constructor(
    script: URL,
    settings: unknown,
    private readonly seconds: number,
  ) {
    this.all = Array.from({ length: QUERY_READERS + 1 }, () => new ReaderProcess(script, settings));
    const [downloads, ...queries] = this.all;
    this.queues = {
      query: new FairQueue(queries),
      download: new FairQueue(Array<ReaderProcess>(DOWNLOADS_AT_ONCE).fill(downloads!)),
    };
  }

  /**
   * Starts those that answer queries, one after the other, since loading their columns may outlast
   * a request's deadline. It resolves once each has searched.
   */
  async start(): Promise<void> {
    for (const reader of this.all.slice(1)) {
      if (this.closed) return;
      const asking = async (): Promise<unknown> => {
        const request = get({ socketPath: await reader.socketPath(), path: '/api/search?q=a' });
        return ((await once(request, 'response')) as [IncomingMessage])[0].resume();
      };
      await asking().catch((error: unknown) => {
        if (!this.closed) throw error;
      });
    }
  }

  async answer(lane: Lane, client: string, request: Request, response: Response): Promise<void> {
    const [queue, milliseconds] = [this.queues[lane], this.seconds * 1000];
    const wait = new AbortController();
    const timer = setTimeout(() => wait.abort(), milliseconds);
    response.once('close', () => wait.abort());
    const reader = await queue.take(client, wait.signal).finally(() => clearTimeout(timer));
    if (!reader) throw new Refusal('unavailable', 'The server is busy. Try again shortly.');
    let deadline: AbortSignal | undefined;
    try {
      if (this.closed)
        throw new Refusal('unavailable', 'The server is stopping. Try again shortly.');
      const socketPath = await reader.socketPath();
      deadline = AbortSignal.timeout(milliseconds);
      const silence = { milliseconds, then: () => void reader.stopIfStuck() };
      await forward(request, response, { socketPath, silence, signal: deadline });
    } catch (error) {
      if (!deadline) throw error;
      await reader.stopIfStuck();
      const cause = deadline.aborted
        ? `This took longer than the ${this.seconds} s that a request may take. Ask for less at a time.`
        : 'The reader was stopped before it could answer. Try again.';
      throw new Refusal('unavailable', cause);
    } finally {
      queue.giveBack(reader);
    }
  }

  async close(): Promise<void> {
    this.closed = true;
    await Promise.all(this.all.map((reader) => reader.stop()));
  }
}
