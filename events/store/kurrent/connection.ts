// Keeps a connection to the cluster's leader, and replaces it when it fails.
import { randomUUID } from 'node:crypto';
import { Refusal } from '../../refusal.ts';
import type { Entry } from '../store.ts';
import type { Address } from './address.ts';
import { explainedFault, isTransient, type Fault } from './faults.ts';
import type { Subscriber, NodeConnection, ReadRange } from './stream-client.ts';

export class Connection {
  private node: Promise<NodeConnection> | undefined;
  /**
   * The leader's address, as a follower node reported it. It is used for the next connection only.
   */
  private leader: string | undefined;
  private readonly underWay = new Set<Promise<unknown>>();
  private disconnecting: Promise<void> | undefined;
  private closed = false;

  constructor(private readonly address: Address) {}

  private async open(): Promise<NodeConnection> {
    const url = this.address.url(this.leader);
    this.leader = undefined;
    // While the old connection is open, gRPC would give the new one its socket, dead or not.
    await this.disconnecting;
    return (await import('./stream-client.ts')).NodeConnection.open(url);
  }

  private disconnect(): void {
    this.disconnecting = this.node?.then(
      (node) => node.close(),
      () => undefined,
    );
    this.node = undefined;
  }

  private async once<Result>(work: (node: NodeConnection) => Promise<Result>): Promise<Result> {
    if (this.closed) throw new Refusal('unavailable', 'The store has been closed.');
    const opening = (this.node ??= this.open());
    let node: NodeConnection | undefined;
    try {
      return await work((node = await opening));
    } catch (error) {
      if (this.node === opening && (!node || isTransient(error as Fault))) {
        const { leader } = error as Fault;
        this.leader = leader && `${leader.address}:${leader.port}`;
        this.disconnect();
      }
      throw error;
    }
  }

  /**
   * Retries once, since a connection may have gone stale unnoticed, and once more if redirected.
   */
  private async withRetries<Result>(
    work: (node: NodeConnection) => Promise<Result>,
  ): Promise<Result> {
    for (let tries = 1; ; tries++) {
      try {
        return await this.once(work);
      } catch (error) {
        const most = (error as Fault).leader ? 3 : 2;
        if (!isTransient(error as Fault) || tries >= most) throw explainedFault(error);
      }
    }
  }

  private call<Result>(work: (node: NodeConnection) => Promise<Result>): Promise<Result> {
    const done = this.withRetries(work).finally(() => this.underWay.delete(done));
    this.underWay.add(done);
    return done;
  }

  /** The ids are new for each append, so that only our own retry can count as the same write. */
  append(stream: string, at: number | 'any', entries: readonly string[]): Promise<number> {
    const proposed = entries.map((data) => ({ id: randomUUID(), data }));
    return this.call((node) => node.append(stream, at, proposed));
  }

  read(stream: string, range: ReadRange): Promise<Entry[]> {
    return this.call((node) => node.read(stream, range));
  }

  subscribe(stream: string, subscriber: Subscriber, stopped: AbortSignal): Promise<void> {
    return this.once((node) => node.subscribe(stream, subscriber, stopped));
  }

  async close(): Promise<void> {
    this.closed = true;
    await Promise.allSettled(this.underWay);
    this.disconnect();
    await this.disconnecting;
  }
}
