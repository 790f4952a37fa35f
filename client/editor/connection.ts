// One editor's line to a room, and what can honestly be said of it.
import * as decoding from 'lib0/decoding';
import * as encoding from 'lib0/encoding';
import { WebsocketProvider } from 'y-websocket';
import * as Y from 'yjs';
import { SAVED_MESSAGE, STALE_DRAFT } from '../../events/draft.ts';

export type Standing = 'connecting' | 'saving' | 'saved' | 'offline' | 'discarded';

/** How others see an editor. It comes from their own browsers, so it is only ever displayed. */
export type Presence = { name: string; colour: number };

export const COLOURS = 6;

export class Connection {
  readonly doc = new Y.Doc();
  readonly provider: WebsocketProvider;
  private readonly listeners = new Set<() => void>();
  private edits = 0;
  private savedEdits = 0;
  private discarded = false;
  /** Whether the draft has arrived. */
  loaded = false;
  /** Rises whenever there is something new to draw. */
  version = 0;

  constructor(room: string, name: string) {
    const address = `${location.origin.replace(/^http/, 'ws')}/collab`;
    // Tabs of one browser would otherwise pass edits to each other and be credited with them.
    const provider = new WebsocketProvider(address, room, this.doc, {
      connect: false,
      disableBc: true,
    });
    this.provider = provider;
    const presence: Presence = { name, colour: this.doc.clientID % COLOURS };
    provider.awareness.setLocalStateField('data', presence);
    provider.awareness.on('change', this.changed);
    provider.on('status', this.changed);
    provider.on('sync', (synced) => {
      this.loaded ||= synced;
      this.askIfSaved();
    });
    provider.on('connection-close', (event) => {
      if (event?.code !== STALE_DRAFT) return;
      this.discarded = true;
      provider.shouldConnect = false;
    });
    provider.messageHandlers[SAVED_MESSAGE] = (_encoder, decoder) => {
      this.savedEdits = decoding.readVarUint(decoder);
      this.changed();
    };
    this.doc.on('update', (_update, origin) => {
      if (origin === provider) return this.changed();
      this.edits++;
      this.askIfSaved();
    });
  }

  /** The server handles messages in turn, so it echoes this only once all before it is stored. */
  private askIfSaved(): void {
    if (this.provider.synced) {
      const encoder = encoding.createEncoder();
      encoding.writeVarUint(encoder, SAVED_MESSAGE);
      encoding.writeVarUint(encoder, this.edits);
      this.provider.ws?.send(encoding.toUint8Array(encoder));
    }
    this.changed();
  }

  private readonly changed = (): void => {
    this.version++;
    for (const listener of this.listeners) listener();
  };

  readonly subscribe = (listener: () => void): (() => void) => {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  };

  get unsaved(): boolean {
    return this.savedEdits < this.edits;
  }

  get standing(): Standing {
    if (this.discarded) return 'discarded';
    if (!this.provider.synced) return this.loaded ? 'offline' : 'connecting';
    return this.unsaved ? 'saving' : 'saved';
  }

  /** Resolves once everything typed so far is stored, and rejects if the line drops first. */
  whenSaved(): Promise<void> {
    return new Promise((resolve, reject) => {
      const check = (): void => {
        if (this.standing === 'saving') return;
        unsubscribe();
        if (this.standing === 'saved') resolve();
        else
          reject(
            new Error('You are offline. Keep this page open, and publish once it says Saved.'),
          );
      };
      const unsubscribe = this.subscribe(check);
      check();
    });
  }

  others(): (Presence & { client: number })[] {
    return [...this.provider.awareness.getStates()].flatMap(([client, state]) => {
      const { name, colour } = (state.data ?? {}) as Partial<Presence>;
      const other = client !== this.doc.clientID && typeof name === 'string';
      return other ? { client, name, colour: Number(colour) } : [];
    });
  }

  /** Leaves the room, though not before what has been typed has had its chance to get there. */
  leave(): void {
    this.provider.awareness.setLocalState(null);
    const close = (): void => {
      if (this.unsaved && !this.discarded) return;
      unsubscribe();
      this.provider.destroy();
      this.provider.awareness.destroy();
    };
    const unsubscribe = this.subscribe(close);
    close();
  }
}
