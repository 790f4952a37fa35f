// One subscription for each stream that is listened to, made again whenever it drops.
import { setTimeout as pause } from 'node:timers/promises';
import { Listeners } from '../listeners.ts';
import type { Connection } from './connection.ts';

const RETRY_MILLISECONDS = 500;

/** A server takes 100 calls at once on a connection, and reads and writes need their share. */
const MOST_SUBSCRIPTIONS = 64;

export class Subscriptions {
  /** They hear an entry's text, or nothing when entries may have been missed. */
  private readonly listeners = new Listeners<string | undefined>();
  private readonly followed = new Map<string, AbortController>();
  private live = 0;
  private closed = false;

  constructor(private readonly connection: Connection) {}

  /** One that needs `everyEntry` is never left to poll. */
  add(stream: string, listener: (data?: string) => void, { everyEntry = false } = {}): () => void {
    const remove = this.listeners.add(stream, listener);
    if (!this.followed.has(stream) && !this.closed) {
      const controller = new AbortController();
      this.followed.set(stream, controller);
      void this.follow(stream, everyEntry, controller.signal);
    }
    return () => {
      remove();
      if (this.listeners.keys().includes(stream)) return;
      this.followed.get(stream)?.abort();
      this.followed.delete(stream);
    };
  }

  private async follow(stream: string, everyEntry: boolean, signal: AbortSignal): Promise<void> {
    const tell = (data?: string): void => {
      if (!signal.aborted) this.listeners.emit(stream, data);
    };
    while (!signal.aborted) {
      const subscribing = everyEntry || this.live < MOST_SUBSCRIPTIONS;
      if (subscribing) {
        this.live++;
        // Whatever fails here fails for the next read too, and is reported there.
        await this.connection
          .subscribe(stream, { onConfirmed: tell, onEvent: tell }, signal)
          .catch(() => undefined);
        this.live--;
      }
      await pause(RETRY_MILLISECONDS, undefined, { signal }).catch(() => undefined);
      if (!subscribing) tell();
    }
  }

  close(): void {
    this.closed = true;
    for (const controller of this.followed.values()) controller.abort();
  }
}
