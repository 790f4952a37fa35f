// KurrentDB has no transient messages, so notices go in a stream with a short retention.
import { setTimeout as pause } from 'node:timers/promises';
import { hasRoomFor, type Notices } from '../store.ts';
import type { Connection } from './connection.ts';
import { amendMetadata, type Retention } from './metadata.ts';
import type { Subscriptions } from './subscriptions.ts';

/** As many of the largest as fit in one append. */
const MOST_AT_ONCE = 100;
const KEPT: Retention = { $maxCount: 1000, $maxAge: 60 };
const PARTING_MILLISECONDS = 500;

export class NoticeStream implements Notices {
  private readonly unsent: string[] = [];
  private sending: Promise<void> | undefined;
  private limited = false;

  constructor(
    private readonly stream: string,
    private readonly connection: Connection,
    private readonly subscriptions: Subscriptions,
  ) {}

  listen(listener: (text: string) => void): () => void {
    const hear = (text?: string): void => (text === undefined ? undefined : listener(text));
    return this.subscriptions.add(this.stream, hear, { everyEntry: true });
  }

  send(text: string): void {
    if (!hasRoomFor(text, this.unsent.length)) return;
    this.unsent.push(text);
    this.sending ??= this.sendAll();
  }

  /** One append at a time keeps them in order, and a burst of carets cannot crowd out a write. */
  private async sendAll(): Promise<void> {
    try {
      if (!this.limited) {
        await amendMetadata(this.connection, this.stream, (now) =>
          now.$maxCount || now.$maxAge ? undefined : KEPT,
        );
        this.limited = true;
      }
      while (this.unsent.length > 0) {
        await this.connection.append(this.stream, 'any', this.unsent.splice(0, MOST_AT_ONCE));
      }
    } catch {
      // They would be stale by the time that the server is back.
      this.unsent.length = 0;
    }
    this.sending = undefined;
  }

  /** Gives the last ones a moment to go. */
  async flush(): Promise<void> {
    await Promise.race([this.sending, pause(PARTING_MILLISECONDS, undefined, { ref: false })]);
  }
}
