// The editors of one draft, speaking the y-websocket protocol. Messages are handled strictly in
// turn, and an update is stored before anyone else is sent it.
import * as decoding from 'lib0/decoding';
import * as encoding from 'lib0/encoding';
import type { WebSocket } from 'ws';
import * as awareness from 'y-protocols/awareness';
import * as sync from 'y-protocols/sync';
import * as Y from 'yjs';
import { SAVED_MESSAGE } from '../../events/draft.ts';
import type { Written } from '../api-types.ts';
import { contentOf } from './content.ts';
import type { Draft } from './draft.ts';

const [SYNC, AWARENESS, QUERY_AWARENESS] = [0, 1, 3];
const [BAD_MESSAGE, SERVER_FAULT] = [1007, 1011];

type Presence = Record<'added' | 'updated' | 'removed', number[]>;

function message(kind: number, write: (encoder: encoding.Encoder) => void): Uint8Array {
  return encoding.encode((encoder: encoding.Encoder) => {
    encoding.writeVarUint(encoder, kind);
    write(encoder);
  });
}

/** What a room tells the server around it. */
export interface Host {
  /** Awaited before an edit by someone new is stored. */
  beforeEditing: (id: string) => Promise<void>;
  onActivity: (id: string) => void;
  onFault: (error: unknown) => void;
}

export class Room {
  /** Each connection, with its account and the Yjs clients whose carets it speaks for. */
  private readonly lines = new Map<WebSocket, { author: string; clients: Set<number> }>();
  private readonly presence: awareness.Awareness;
  private queue: Promise<unknown> = Promise.resolve();
  /** Those who have edited since the room was loaded, or since a publish last began. */
  readonly recentAuthors = new Set<string>();
  publishing: Promise<Written> | undefined;
  closed = false;

  constructor(
    readonly draft: Draft,
    private readonly host: Host,
  ) {
    this.presence = new awareness.Awareness(draft.doc);
    this.presence.setLocalState(null);
    this.presence.on('update', ({ added, updated, removed }: Presence, from: WebSocket) => {
      for (const client of [...added, ...updated]) this.lines.get(from)?.clients.add(client);
      // The sender gets it back too, which is how its provider knows that the line is alive.
      this.broadcast(this.presenceOf([...added, ...updated, ...removed]));
    });
  }

  /** The accounts that are connected. */
  get editors(): string[] {
    return [...new Set([...this.lines.values()].map(({ author }) => author))];
  }

  inTurn<Result>(work: () => Result | Promise<Result>): Promise<Result> {
    const done = this.queue.then(work);
    this.queue = done.catch(() => undefined);
    return done;
  }

  /** Changes the document, stores the result, and sends it round. Call it in turn. */
  async update(
    change: () => void,
    state: (changed: boolean) => Parameters<Draft['save']>[0] | undefined,
    from?: WebSocket,
  ): Promise<void> {
    const updates: Uint8Array[] = [];
    const collect = (update: Uint8Array): number => updates.push(update);
    this.draft.doc.on('update', collect);
    try {
      this.draft.doc.transact(change);
    } finally {
      // Even an update that failed half-way has changed the document, and must be stored.
      this.draft.doc.off('update', collect);
      const update = updates.length > 0 ? Y.mergeUpdates(updates) : undefined;
      const saved = state(update !== undefined);
      if (saved) await this.store(saved, update);
      if (update)
        this.broadcast(
          message(SYNC, (out) => sync.writeUpdate(out, update)),
          from,
        );
    }
  }

  private async store(...entry: Parameters<Draft['save']>): Promise<void> {
    const editing = Boolean(entry[0].authors?.length);
    try {
      if (editing) await this.host.beforeEditing(this.draft.id);
      await this.draft.save(...entry);
      if (editing) this.host.onActivity(this.draft.id);
    } catch (error) {
      // The document is now ahead of the store. Editors still have their edits, and send them again.
      this.close(SERVER_FAULT, 'The draft could not be saved');
      this.host.onFault(error);
      throw error;
    }
  }

  join(socket: WebSocket, author: string): void {
    this.lines.set(socket, { author, clients: new Set() });
    this.host.onActivity(this.draft.id);
    socket.on('message', (data: Buffer) => {
      // A client that has been told to go may still be sending.
      if (socket.readyState !== socket.OPEN) return;
      this.inTurn(() => this.receive(socket, author, data)).catch(() =>
        socket.close(BAD_MESSAGE, 'That message is not valid'),
      );
    });
    socket.on('close', () => {
      void this.inTurn(() => {
        const clients = [...(this.lines.get(socket)?.clients ?? [])];
        this.lines.delete(socket);
        this.host.onActivity(this.draft.id);
        awareness.removeAwarenessStates(this.presence, clients, null);
      });
    });
    void this.inTurn(() => {
      socket.send(message(SYNC, (out) => sync.writeSyncStep1(out, this.draft.doc)));
      socket.send(this.presenceOf([...this.presence.getStates().keys()]));
    });
  }

  private async receive(socket: WebSocket, author: string, data: Uint8Array): Promise<void> {
    if (this.closed) return;
    const { doc } = this.draft;
    const decoder = decoding.createDecoder(data);
    const kind = decoding.readVarUint(decoder);
    if (kind === SAVED_MESSAGE) return socket.send(data);
    if (kind === QUERY_AWARENESS) {
      return socket.send(this.presenceOf([...this.presence.getStates().keys()]));
    }
    if (kind === AWARENESS) {
      const update = decoding.readVarUint8Array(decoder);
      return awareness.applyAwarenessUpdate(this.presence, update, socket);
    }
    if (kind !== SYNC) throw new Error('Unknown kind of message');
    const step = decoding.readVarUint(decoder);
    const payload = decoding.readVarUint8Array(decoder);
    if (step === sync.messageYjsSyncStep1) {
      return socket.send(message(SYNC, (out) => sync.writeSyncStep2(out, doc, payload)));
    }
    // Decoding first finds most damage before any of it reaches the document.
    Y.decodeUpdate(payload);
    await this.take(payload, author, socket);
  }

  /** Someone is an author once they change what would be published, and not for opening a field. */
  private async take(update: Uint8Array, author: string, socket: WebSocket): Promise<void> {
    const said = (): string =>
      JSON.stringify(contentOf(this.draft).edits.map(({ edited }) => edited));
    const before = this.recentAuthors.has(author) ? undefined : said();
    const credit = (changed: boolean) => {
      if (!changed || before === undefined || said() === before) return changed ? {} : undefined;
      this.recentAuthors.add(author);
      return { authors: [...new Set([...this.draft.state.authors, author])] };
    };
    await this.update(() => Y.applyUpdate(this.draft.doc, update), credit, socket);
  }

  private presenceOf(clients: number[]): Uint8Array {
    const update = awareness.encodeAwarenessUpdate(this.presence, clients);
    return message(AWARENESS, (out) => encoding.writeVarUint8Array(out, update));
  }

  private broadcast(data: Uint8Array, except?: WebSocket): void {
    for (const socket of this.lines.keys()) if (socket !== except) socket.send(data);
  }

  close(code: number, reason: string): void {
    this.closed = true;
    for (const socket of this.lines.keys()) socket.close(code, reason);
    this.presence.destroy();
  }
}
