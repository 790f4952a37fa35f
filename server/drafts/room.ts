// The editors of one draft on this server, speaking the y-websocket protocol. Messages are handled
// one at a time, and an update is stored before anyone else is sent it.
import * as decoding from 'lib0/decoding';
import type { WebSocket } from 'ws';
import * as awareness from 'y-protocols/awareness';
import { messageYjsSyncStep1 } from 'y-protocols/sync';
import * as Y from 'yjs';
import pLimit from 'p-limit';
import { DRAFT_TOO_LARGE, SAVED_MESSAGE, STALE_DRAFT } from '../../events/draft.ts';
import type { Written } from '../writer/answers.ts';
import type { Draft } from './draft.ts';
import { DraftPersistence, type DraftHooks, type ServerEdit } from './persistence.ts';
import {
  syncStep2,
  syncStep1,
  AWARENESS,
  awarenessMessage,
  QUERY_AWARENESS,
  SYNC,
  syncUpdate,
} from './messages.ts';

const [BAD_MESSAGE, SERVER_FAULT] = [1007, 1011];

type Presence = Record<'added' | 'updated' | 'removed', number[]>;

export interface RoomHooks extends DraftHooks {
  /**
   * `onPresence` gets the carets of this server's editors. `onJoin` is called when one connects.
   */
  onPresence?: (room: Room, update: Uint8Array) => void;
  onJoin?: (room: Room) => void;
}

export class Room {
  /** Each connection, with its account and the Yjs clients whose carets it speaks for. */
  private readonly connections = new Map<WebSocket, { author: string; clients: Set<number> }>();
  private readonly presence: awareness.Awareness;
  private readonly persistence: DraftPersistence;
  private readonly unsubscribe: () => void;
  private readonly mutex = pLimit(1);
  /** What these sent after an update that was refused builds on it, and must not be called saved. */
  private readonly refused = new WeakSet<WebSocket>();
  private behind = false;
  publishing: Promise<Written> | undefined;
  closed = false;

  constructor(
    readonly draft: Draft,
    private readonly hooks: RoomHooks,
  ) {
    this.persistence = new DraftPersistence(draft, hooks, {
      onStored: (update, from) => this.broadcast(syncUpdate(update), from),
      onDiscarded: () => this.close(STALE_DRAFT, 'The draft was discarded'),
      // The document is now ahead of the store. Editors still have their edits, and send them again.
      onLost: () => this.close(SERVER_FAULT, 'The draft could not be saved'),
    });
    this.unsubscribe = draft.subscribe(() => this.scheduleCatchUp());
    this.presence = new awareness.Awareness(draft.doc);
    this.presence.setLocalState(null);
    this.presence.on('update', ({ added, updated, removed }: Presence, from: WebSocket) => {
      for (const client of [...added, ...updated]) this.connections.get(from)?.clients.add(client);
      const update = this.presenceOf([...added, ...updated, ...removed]);
      // The sender gets it back too, which is how its provider knows that the connection is alive.
      this.broadcast(awarenessMessage(update));
      if (this.connections.has(from)) hooks.onPresence?.(this, update);
    });
  }

  /** The accounts that are connected. */
  get editors(): string[] {
    return [...new Set([...this.connections.values()].map(({ author }) => author))];
  }

  /** The carets of this server's own editors. */
  get carets(): Uint8Array[] {
    const clients = [...this.connections.values()].flatMap((connection) => [...connection.clients]);
    return clients
      .filter((one) => this.presence.meta.has(one))
      .map((one) => this.presenceOf([one]));
  }

  /** Shows carets from another server. */
  showCarets(update: Uint8Array): void {
    awareness.applyAwarenessUpdate(this.presence, update, 'elsewhere');
  }

  runExclusive<Result>(work: () => Result | Promise<Result>): Promise<Result> {
    return this.mutex(work);
  }

  private scheduleCatchUp(): void {
    if (this.behind) return;
    this.behind = true;
    const look = (): Promise<unknown> | undefined => {
      this.behind = false;
      return this.closed ? undefined : this.persistence.catchUp();
    };
    this.runExclusive(look).catch(this.hooks.onFault);
  }

  /** Makes an edit of the server's own. `decide` runs after catching up with the other servers. */
  editAsServer(decide: () => ServerEdit | undefined): Promise<void> {
    return this.runExclusive(() =>
      this.closed ? undefined : this.persistence.editAsServer(decide),
    );
  }

  join(socket: WebSocket, author: string): void {
    this.connections.set(socket, { author, clients: new Set() });
    this.hooks.onActivity(this.draft.id);
    this.hooks.onJoin?.(this);
    socket.on('message', (data: Buffer) => {
      // A client that has been told to go may still be sending.
      if (socket.readyState !== socket.OPEN) return;
      this.runExclusive(() => this.receive(socket, author, data)).catch(() =>
        socket.close(BAD_MESSAGE, 'That message is not valid'),
      );
    });
    socket.on('close', () => {
      void this.runExclusive(() => {
        const clients = [...(this.connections.get(socket)?.clients ?? [])];
        awareness.removeAwarenessStates(this.presence, clients, socket);
        this.connections.delete(socket);
        this.hooks.onActivity(this.draft.id);
      });
    });
    void this.runExclusive(() => {
      socket.send(syncStep1(this.draft.doc));
      socket.send(awarenessMessage(this.presenceOf()));
    });
  }

  private async receive(socket: WebSocket, author: string, data: Uint8Array): Promise<void> {
    if (this.closed || this.refused.has(socket)) return;
    const decoder = decoding.createDecoder(data);
    const kind = decoding.readVarUint(decoder);
    if (kind === SAVED_MESSAGE) return socket.send(data);
    if (kind === QUERY_AWARENESS) return socket.send(awarenessMessage(this.presenceOf()));
    if (kind === AWARENESS) {
      const update = decoding.readVarUint8Array(decoder);
      return awareness.applyAwarenessUpdate(this.presence, update, socket);
    }
    if (kind !== SYNC) throw new Error('Unknown kind of message');
    const step = decoding.readVarUint(decoder);
    const payload = decoding.readVarUint8Array(decoder);
    if (step === messageYjsSyncStep1) return socket.send(syncStep2(this.draft.doc, payload));
    // Decoding first finds most damage before any of it reaches the document.
    const { structs } = Y.decodeUpdate(payload);
    // An update that only deletes is always taken, so that a full draft can be trimmed.
    if (structs.length > 0 && !this.draft.hasRoomFor(payload.length)) {
      this.refused.add(socket);
      return socket.close(DRAFT_TOO_LARGE, 'The draft would be too large');
    }
    await this.persistence.applyUpdate(payload, author, socket);
  }

  private presenceOf(clients = [...this.presence.getStates().keys()]): Uint8Array {
    return awareness.encodeAwarenessUpdate(this.presence, clients);
  }

  private broadcast(data: Uint8Array, except?: unknown): void {
    for (const socket of this.connections.keys()) if (socket !== except) socket.send(data);
  }

  close(code: number, reason: string): void {
    this.closed = true;
    this.unsubscribe();
    for (const socket of this.connections.keys()) socket.close(code, reason);
    this.presence.destroy();
  }
}
