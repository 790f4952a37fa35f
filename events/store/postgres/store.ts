import type { ClientConfig, Pool, QueryResultRow } from 'pg';
import { Refusal } from '../../refusal.ts';
import { hasRoomFor, PositionConflict, READ_CHARACTERS, requireDraft } from '../store.ts';
import { retryOnConflict, type Entry, type Notices, type Store } from '../store.ts';
import { explainedFault } from './faults.ts';
import { Notifications, NOTICES_CHANNEL, STREAMS_CHANNEL } from './notifications.ts';
import { setUp } from './tables.ts';

const CONNECT_MILLISECONDS = 4000;
const LOST_A_RACE = ['40001', '40P01'];
const SILENCE_MILLISECONDS = 1000;

/**
 * Positions come from the stream's own row and not from a sequence. That row stays locked until
 * the entries commit, so a position is never visible before the one ahead of it.
 */
const appending = (move: string): string => `
  WITH moved AS (${move} RETURNING head),
  added AS (
    INSERT INTO collocate_entries SELECT $1, $2 + n, data
    FROM moved, unnest($3::text[]) WITH ORDINALITY AS entry (data, n))
  SELECT head, pg_notify('${STREAMS_CHANNEL}', $1),
    CASE current_setting('synchronous_commit') WHEN 'off'
      THEN set_config('synchronous_commit', 'local', true) END
  FROM moved`;

const BEGIN_STREAM = appending(`INSERT INTO collocate_streams
  VALUES ($1, $2::bigint + cardinality($3::text[])) ON CONFLICT DO NOTHING`);
const EXTEND_STREAM = appending(`UPDATE collocate_streams
  SET head = head + cardinality($3::text[]) WHERE stream = $1 AND head = $2::bigint`);

const READ = `
  SELECT position, data FROM (
    SELECT position, data, sum(octet_length(data)) OVER (ORDER BY position) - octet_length(data) AS ahead
    FROM (SELECT position, data FROM collocate_entries
      WHERE stream = $1 AND position > $2 ORDER BY position LIMIT $3) page) sized
  WHERE ahead <= ${READ_CHARACTERS} ORDER BY position`;

export class PostgresStore implements Store {
  private readonly config: ClientConfig;
  private readonly notifications: Notifications;
  private pool: Promise<Pool> | undefined;
  private readonly unsent: string[] = [];
  /**
   * After a timeout, calls fail fast for a moment, so that one request does not wait many times.
   */
  private silence: { fault: unknown; until: number } | undefined;
  private sending: Promise<void> | undefined;

  constructor(connectionString: string) {
    if (/^[^/]*\/\/(?:[^/]*@)?[^/@?]*,/.test(connectionString)) {
      const advice = 'Give one address that follows the primary, such as a proxy’s.';
      throw new Refusal('invalid', `The store’s URL has several hosts. ${advice}`);
    }
    this.config = {
      connectionString,
      application_name: 'collocate',
      connectionTimeoutMillis: CONNECT_MILLISECONDS,
      query_timeout: 15_000,
      keepAlive: true,
    };
    this.notifications = new Notifications({
      heads: (streams) => this.heads(streams),
      connect: async () => {
        const client = new (await import('pg')).Client(this.config);
        // A broken connection is noticed when it is next used.
        await client.on('error', () => undefined).connect();
        return client;
      },
    });
  }

  private async open(): Promise<Pool> {
    const pool = new (await import('pg')).Pool({ ...this.config, max: 5 });
    pool.on('error', () => undefined);
    try {
      await setUp(pool);
      return pool;
    } catch (error) {
      this.pool = undefined;
      void pool.end();
      throw error;
    }
  }

  private async query<Row extends QueryResultRow>(
    text: string,
    ...values: unknown[]
  ): Promise<Row[]> {
    if (this.silence && Date.now() < this.silence.until) throw this.silence.fault;
    const began = Date.now();
    try {
      const pool = await (this.pool ??= this.open());
      // Above READ COMMITTED, the loser of a race is told to try again. Each query is a transaction.
      return await retryOnConflict(async () => {
        const result = await pool.query<Row>(text, values).catch((error: { code?: string }) => {
          throw LOST_A_RACE.includes(error.code ?? '') ? new PositionConflict() : (error as Error);
        });
        return result.rows;
      });
    } catch (error) {
      const fault = explainedFault(error);
      if (Date.now() - began >= CONNECT_MILLISECONDS)
        this.silence = { fault, until: Date.now() + SILENCE_MILLISECONDS };
      throw fault;
    }
  }

  async append(stream: string, expected: number, entries: readonly string[]): Promise<number> {
    if (entries.length === 0 && (await this.head(stream)) === expected) return expected;
    const [moved] = await this.query(
      expected === 0 ? BEGIN_STREAM : EXTEND_STREAM,
      stream,
      expected,
      entries,
    );
    if (!moved) throw new PositionConflict();
    return expected + entries.length;
  }

  async read(stream: string, after: number, limit: number): Promise<Entry[]> {
    const rows = await this.query<{ position: string; data: string }>(READ, stream, after, limit);
    return rows.map(({ position, data }) => ({ position: Number(position), data }));
  }

  private async heads(streams: string[]): Promise<Map<string, number>> {
    const rows = await this.query<{ stream: string; head: string }>(
      'SELECT stream, head FROM collocate_streams WHERE stream = ANY($1)',
      streams,
    );
    return new Map(rows.map(({ stream, head }) => [stream, Number(head)]));
  }

  async head(stream: string): Promise<number> {
    return (await this.heads([stream])).get(stream) ?? 0;
  }

  subscribe(stream: string, listener: () => void): () => void {
    return this.notifications.streams.add(stream, listener);
  }

  async truncate(stream: string, before: number): Promise<void> {
    requireDraft(stream);
    await this.query(
      `DELETE FROM collocate_entries WHERE stream = $1
        AND position < least($2, (SELECT head FROM collocate_streams WHERE stream = $1))`,
      stream,
      before,
    );
  }

  /** They go in order on one connection, so that a burst of carets cannot crowd out a write. */
  private async sendNotices(): Promise<void> {
    while (this.unsent.length > 0) {
      const sent = `SELECT pg_notify('${NOTICES_CHANNEL}', text) FROM unnest($1::text[]) AS text`;
      // One transaction delivers equal notices once, so a repeat waits for the next.
      const repeat = this.unsent.findIndex((text, i) => this.unsent.indexOf(text) < i);
      await this.query(sent, this.unsent.splice(0, repeat < 0 ? Infinity : repeat)).catch(
        () => undefined,
      );
    }
    this.sending = undefined;
  }

  readonly notices: Notices = {
    listen: (listener) => this.notifications.notices.add('', listener),
    send: (text) => {
      if (!hasRoomFor(text, this.unsent.length)) return;
      this.unsent.push(text);
      this.sending ??= this.sendNotices();
    },
  };

  async close(): Promise<void> {
    await Promise.all([this.notifications.close(), this.sending]);
    const pool = await this.pool?.catch(() => undefined);
    if (pool && !pool.ending) await pool.end();
  }
}
