// Keeps a line to the leader, and replaces it when it fails.
import { randomUUID } from 'node:crypto';
import { Refusal } from '../../refusal.ts';
import type { Entry } from '../store.ts';
import type { Address } from './address.ts';
import { explainedFault, isPassing, type Fault } from './faults.ts';
import type { Follower, Line, Span } from './stream-client.ts';

export class Connection {
  private line: Promise<Line> | undefined;
  /** Where a follower said that the leader is. It is good for one line. */
  private leader: string | undefined;
  private readonly underWay = new Set<Promise<unknown>>();
  private hangingUp: Promise<void> | undefined;
  private closed = false;

  constructor(private readonly address: Address) {}

  private async open(): Promise<Line> {
    const url = this.address.url(this.leader);
    this.leader = undefined;
    // While the old line is open, gRPC would give the new one its socket, dead or not.
    await this.hangingUp;
    return (await import('./stream-client.ts')).Line.open(url);
  }

  private hangUp(): void {
    this.hangingUp = this.line?.then(
      (line) => line.close(),
      () => undefined,
    );
    this.line = undefined;
  }

  private async once<Result>(work: (line: Line) => Promise<Result>): Promise<Result> {
    if (this.closed) throw new Refusal('unavailable', 'The store has been closed.');
    const opening = (this.line ??= this.open());
    let line: Line | undefined;
    try {
      return await work((line = await opening));
    } catch (error) {
      if (this.line === opening && (!line || isPassing(error as Fault))) {
        const { leader } = error as Fault;
        this.leader = leader && `${leader.address}:${leader.port}`;
        this.hangUp();
      }
      throw error;
    }
  }

  /** A line may have gone stale unnoticed, so its first failure says little. Nor does a redirection. */
  private async persistently<Result>(work: (line: Line) => Promise<Result>): Promise<Result> {
    for (let tries = 1; ; tries++) {
      try {
        return await this.once(work);
      } catch (error) {
        const most = (error as Fault).leader ? 3 : 2;
        if (!isPassing(error as Fault) || tries >= most) throw explainedFault(error);
      }
    }
  }

  private call<Result>(work: (line: Line) => Promise<Result>): Promise<Result> {
    const done = this.persistently(work).finally(() => this.underWay.delete(done));
    this.underWay.add(done);
    return done;
  }

  /** The ids are new for each append, so that only our own retry can count as the same write. */
  append(stream: string, at: number | 'any', entries: readonly string[]): Promise<number> {
    const proposed = entries.map((data) => ({ id: randomUUID(), data }));
    return this.call((line) => line.append(stream, at, proposed));
  }

  read(stream: string, span: Span): Promise<Entry[]> {
    return this.call((line) => line.read(stream, span));
  }

  follow(stream: string, follower: Follower, stopped: AbortSignal): Promise<void> {
    return this.once((line) => line.follow(stream, follower, stopped));
  }

  async close(): Promise<void> {
    this.closed = true;
    await Promise.allSettled(this.underWay);
    this.hangUp();
    await this.hangingUp;
  }
}
