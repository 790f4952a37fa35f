// One connection to one node. This is the only file that loads the client, and the only one that
// uses its protected members, which is why package.json holds it to one minor version.
import { createRequire } from 'node:module';
import { setImmediate as nextTurn } from 'node:timers/promises';
import {
  binaryEvent,
  convertToCommandError,
  jsonEvent,
  KurrentDBClient,
  type AppendStreamState,
  type EventData,
} from '@kurrent/kurrentdb-client';
import shared from '@kurrent/kurrentdb-client/generated/kurrentdb/protocols/v1/shared_pb.js';
import service from '@kurrent/kurrentdb-client/generated/kurrentdb/protocols/v1/streams_grpc_pb.js';
import messages from '@kurrent/kurrentdb-client/generated/kurrentdb/protocols/v1/streams_pb.js';
import { READ_CHARACTERS, type Entry } from '../store.ts';
import { invalidUrl } from './address.ts';

/** A server hands back an id's first result when it is sent again, so a write can be retried. */
export interface ProposedEvent {
  id: string;
  data: string;
}

/** Entries after a position, or the last one alone. */
export type ReadRange = { after: number; limit: number } | 'last';

export interface Subscriber {
  onConfirmed(): void;
  onEvent(data: string): void;
}

const LEADER = { requiresLeader: true };

const textOf = (bytes: Uint8Array): string =>
  Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).toString();

/** An entry goes as bytes, since the client would parse JSON and write it again in its own way. */
function eventOf(stream: string, { id, data }: ProposedEvent): EventData {
  return stream.startsWith('$$')
    ? jsonEvent({ id, type: '$metadata', data: JSON.parse(data) as Record<string, unknown> })
    : binaryEvent({ id, type: 'collocate-entry', data: Buffer.from(data) });
}

/** Revisions count from 0, so the entry after position n is at revision n. */
function readRequest(stream: string, range: ReadRange): messages.ReadReq {
  const { Options } = messages.ReadReq;
  const from = new Options.StreamOptions().setStreamIdentifier(
    new shared.StreamIdentifier().setStreamName(Buffer.from(stream)),
  );
  const options = new Options()
    .setNoFilter(new shared.Empty())
    .setUuidOption(new Options.UUIDOption().setString(new shared.Empty()));
  if (range === 'last') {
    options.setStream(from.setEnd(new shared.Empty())).setCount('1');
    options.setReadDirection(Options.ReadDirection.BACKWARDS);
  } else {
    options.setStream(from.setRevision(String(range.after))).setCount(String(range.limit));
  }
  return new messages.ReadReq().setOptions(options);
}

/**
 * Every client starts a native one, which we never use and which cannot be ended. Left alone, each
 * reconnection would add one, so they share one for each address.
 */
function shareNativeClients(): void {
  const client = createRequire(import.meta.url).resolve('@kurrent/kurrentdb-client');
  const bridge = createRequire(client)('@kurrent/bridge') as {
    createClient: (url: string) => unknown;
  };
  const [{ createClient }, made] = [bridge, new Map<string, unknown>()];
  bridge.createClient = (url) => (made.has(url) ? made : made.set(url, createClient(url))).get(url);
}
shareNativeClients();

function clientFor(url: string): KurrentDBClient {
  try {
    return Object.assign(KurrentDBClient.connectionString(url), {
      // Batch appends, which it would choose if the server had them, wait for ever on a silent one.
      supports: () => Promise.resolve(false),
      // The client's own reconnecting can reject where nothing catches it, so we reconnect instead.
      handleError: () => Promise.resolve(),
    });
  } catch (error) {
    const missing = /certificate|userKeyFile/.test((error as Error).message);
    throw invalidUrl(
      missing
        ? 'Check the files that it gives as tlsCAFile, userCertFile and userKeyFile.'
        : 'Check its ports and settings, and percent-encode any marks in its password.',
    );
  }
}

export class NodeConnection {
  private readonly unsubscribers = new Set<() => void>();

  private constructor(
    private readonly client: KurrentDBClient,
    private readonly channel: { close(): void },
  ) {}

  /** In a cluster, this finds the leader. */
  static async open(url: string): Promise<NodeConnection> {
    const client = clientFor(url);
    return new NodeConnection(client, await client['getChannel']());
  }

  /** Gives the stream's new end. */
  async append(stream: string, at: number | 'any', entries: ProposedEvent[]): Promise<number> {
    const streamState: AppendStreamState = at === 'any' ? at : at ? BigInt(at - 1) : 'no_stream';
    const events = entries.map((entry) => eventOf(stream, entry));
    const done = await this.client.appendToStream(stream, events, { streamState, ...LEADER });
    return Number(done.nextExpectedRevision) + 1;
  }

  /**
   * The client's `readStream` runs in native code that has no deadline and cannot be cancelled, so
   * a silent server would hang it and keep the process alive. This is the same call on its channel.
   */
  read(stream: string, range: ReadRange): Promise<Entry[]> {
    return this.client['execute'](service.StreamsClient, 'read', async (streams) => {
      const call = streams.read(
        readRequest(stream, range),
        ...this.client['callArguments'](LEADER),
      );
      const entries: Entry[] = [];
      let size = 0;
      return new Promise<Entry[]>((resolve, reject) => {
        call.on('data', (response: messages.ReadResp) => {
          const event = response.getEvent()?.getEvent();
          if (!event || size > READ_CHARACTERS) return;
          const data = textOf(event.getData_asU8());
          entries.push({ position: Number(event.getStreamRevision()) + 1, data });
          if ((size += data.length) <= READ_CHARACTERS) return;
          resolve(entries);
          call.cancel();
        });
        call.on('error', (error) => reject(convertToCommandError(error)));
        call.on('end', () => resolve(entries));
      });
    });
  }

  /** Reports new entries until it is stopped, or the subscription or the connection ends. */
  subscribe(stream: string, subscriber: Subscriber, stopped: AbortSignal): Promise<void> {
    if (stopped.aborted) return Promise.resolve();
    const subscription = this.client.subscribeToStream(stream, { fromRevision: 'end', ...LEADER });
    let stop: () => void;
    return new Promise<void>((resolve, reject) => {
      this.unsubscribers.add((stop = resolve));
      stopped.addEventListener('abort', stop);
      subscription.on('confirmation', () => subscriber.onConfirmed());
      subscription.on('data', ({ event }) => {
        if (event) subscriber.onEvent(event.isJson ? '' : textOf(event.data));
      });
      subscription.on('error', reject).on('end', resolve);
    }).finally(() => {
      this.unsubscribers.delete(stop);
      stopped.removeEventListener('abort', stop);
      subscription.unsubscribe().catch(() => undefined);
    });
  }

  /** Calls that are under way may finish. */
  async close(): Promise<void> {
    // On a closed channel the client throws where nothing can catch it, so pending calls start
    // first.
    await nextTurn();
    for (const stop of this.unsubscribers) stop();
    this.channel.close();
  }
}
