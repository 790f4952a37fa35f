import { PositionConflict, requireDraft, type Entry, type Store } from '../store.ts';
import { addressOf } from './address.ts';
import { Connection } from './connection.ts';
import { streamDeleted } from './faults.ts';
import { amendMetadata } from './metadata.ts';
import { NoticeStream } from './notices.ts';
import { Subscriptions } from './subscriptions.ts';

export class KurrentStore implements Store {
  readonly notices: NoticeStream;
  private readonly connection: Connection;
  private readonly subscriptions: Subscriptions;
  /** A catalog's name has no dot or colon, so no two catalogs can share a stream. */
  private readonly prefix: string;

  constructor(url: string) {
    const address = addressOf(url);
    this.prefix = `collocate-${address.catalog}`;
    this.connection = new Connection(address);
    this.subscriptions = new Subscriptions(this.connection);
    this.notices = new NoticeStream(`${this.prefix}:notices`, this.connection, this.subscriptions);
  }

  private named(stream: string): string {
    return `${this.prefix}.${stream}`;
  }

  async append(stream: string, expected: number, entries: readonly string[]): Promise<number> {
    if (entries.length === 0) {
      if ((await this.head(stream)) !== expected) throw new PositionConflict();
      return expected;
    }
    const end = await this.connection.append(this.named(stream), expected, entries);
    // A stream that was soft-deleted looks new, but numbers on from where it ended.
    if (end !== expected + entries.length) throw streamDeleted();
    return end;
  }

  read(stream: string, after: number, limit: number): Promise<Entry[]> {
    return this.connection.read(this.named(stream), { after, limit });
  }

  async head(stream: string): Promise<number> {
    return (await this.connection.read(this.named(stream), 'last'))[0]?.position ?? 0;
  }

  subscribe(stream: string, listener: () => void): () => void {
    return this.subscriptions.add(this.named(stream), () => listener());
  }

  async truncate(stream: string, before: number): Promise<void> {
    requireDraft(stream);
    const first = Math.min(before, await this.head(stream)) - 1;
    // Lowering the mark would bring back entries that have not yet been scavenged.
    await amendMetadata(this.connection, this.named(stream), ({ $tb = 0 }) =>
      first > $tb ? { $tb: first } : undefined,
    );
  }

  async close(): Promise<void> {
    this.subscriptions.close();
    await this.notices.flush();
    await this.connection.close();
  }
}
