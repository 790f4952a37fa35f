// Listens for other servers' writes. Notifications can be lost, so the streams' heads are polled
// too.
import type { Client } from 'pg';
import { Listeners } from '../listeners.ts';

export const [STREAMS_CHANNEL, NOTICES_CHANNEL] = ['collocate_streams', 'collocate_notices'];
const POLL_MILLISECONDS = 1000;

interface Database {
  connect(): Promise<Client>;
  heads(streams: string[]): Promise<Map<string, number>>;
}

export class Notifications {
  readonly streams = new Listeners<void>(() => this.start());
  readonly notices = new Listeners<string>(() => this.start());
  private seen = new Map<string, number>();
  private client: Client | undefined;
  private timer: NodeJS.Timeout | undefined;
  private round: Promise<void> | undefined;
  private closed = false;

  constructor(private readonly database: Database) {}

  private start(): void {
    if (this.timer || this.closed) return;
    const tick = (): void => {
      // Whatever fails here fails for the next read too, and is reported there.
      this.round ??= this.poll()
        .catch(() => this.disconnect())
        .finally(() => (this.round = undefined));
    };
    this.timer = setInterval(tick, POLL_MILLISECONDS);
    tick();
  }

  private async poll(): Promise<void> {
    if (!this.client) {
      const client = (this.client = await this.database.connect());
      client.on('notification', ({ channel, payload = '' }) => {
        if (channel !== STREAMS_CHANNEL) return this.notices.emit('', payload);
        // The stream's head is now unknown, so the next poll reports it whatever it is.
        this.seen.delete(payload);
        this.streams.emit(payload);
      });
    }
    // Repeating LISTEN costs nothing, and shows whether the connection is still alive.
    await this.client.query(`LISTEN ${STREAMS_CHANNEL}; LISTEN ${NOTICES_CHANNEL}`);
    const before = this.seen;
    this.seen = await this.database.heads(this.streams.keys());
    for (const [stream, head] of this.seen)
      if (head !== before.get(stream)) this.streams.emit(stream);
  }

  private disconnect(): void {
    void this.client?.end().catch(() => undefined);
    this.client = undefined;
    this.seen.clear();
  }

  async close(): Promise<void> {
    this.closed = true;
    clearInterval(this.timer);
    await this.round;
    this.disconnect();
  }
}
