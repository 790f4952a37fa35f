// One editor's connection to a draft's room, and its save status.
import * as decoding from 'lib0/decoding';
import * as encoding from 'lib0/encoding';
import { IndexeddbPersistence } from 'y-indexeddb';
import { messageSync, WebsocketProvider } from 'y-websocket';
import * as Y from 'yjs';
import {
  DRAFT_TOO_LARGE,
  entitiesIn,
  SAVED_MESSAGE,
  STALE_DRAFT,
  statementsIn,
} from '../../events/draft.ts';
import type { OpenDraft } from '../../server/drafts/answers.ts';
import type { Session } from '../../server/accounts/answers.ts';
import { send } from '../api.ts';
import { noteUnsent } from '../unsent.ts';

type Ending = 'logged-out' | 'discarded' | 'too-large';
export type SaveStatus = 'connecting' | 'saving' | 'saved' | 'offline' | Ending;

/** How others see an editor. It comes from their own browsers, so it is only ever displayed. */
export type Presence = { name: string; colour: number };

const COLOURS = 6;
/** A connection that is lost can look open for half a minute, so a silence this long is told of. */
const SILENCE_MILLISECONDS = 2500;
/** Someone who stopped typing this recently may be in the middle of a field. */
const TYPING_MILLISECONDS = 15_000;
const MESSAGE_TOO_LARGE = 1009;
const isTooLarge = (code?: number): boolean =>
  code === DRAFT_TOO_LARGE || code === MESSAGE_TOO_LARGE;

/** The origin of what is typed in this page. */
export const TYPING = Symbol('typing');
/** The origin of what undo leaves alone: a new field, into which someone else may have typed. */
export const LASTING = Symbol('lasting');

export class DraftConnection {
  readonly doc = new Y.Doc();
  readonly provider: WebsocketProvider;
  /** It follows only this page's own edits, so nobody can undo another's. */
  readonly history = new Y.UndoManager([statementsIn(this.doc), entitiesIn(this.doc)], {
    trackedOrigins: new Set([null, TYPING]),
  });
  private readonly kept: IndexeddbPersistence;
  private readonly listeners = new Set<() => void>();
  private held: (() => void)[] | undefined;
  private edits = 0;
  private savedEdits = 0;
  private ended: Ending | undefined;
  private silent = false;
  private silence: ReturnType<typeof setTimeout> | undefined;
  private typing: ReturnType<typeof setTimeout> | undefined;
  /** The label of each field that holds text for which nothing has been picked. */
  readonly unpicked = new Map<string, string>();
  /** Why the last thing that was typed or pasted was not taken. */
  refusal: string | undefined;
  /** Whether the draft has arrived. */
  loaded = false;
  /** Rises whenever there is something new to draw. */
  version = 0;
  /** Rises only when the draft itself arrives or changes, so that a caret does not redraw the form. */
  content = 0;
  /** Rises whenever the server's copy of the draft has changed. */
  stored = 0;

  constructor(
    readonly draft: OpenDraft,
    readonly name: string,
  ) {
    const address = `${location.origin.replace(/^http/, 'ws')}/collab`;
    // Tabs of one browser would otherwise pass edits to each other and be credited with them.
    const shouldReconnect = ({ code }: CloseEvent): boolean =>
      code !== STALE_DRAFT && !isTooLarge(code);
    const options = { connect: false, disableBc: true, shouldReconnect };
    const provider = (this.provider = new WebsocketProvider(
      address,
      draft.room,
      this.doc,
      options,
    ));
    this.kept = new IndexeddbPersistence(`draft ${draft.room} ${name}`, this.doc);

    const presence: Presence = { name, colour: this.doc.clientID % COLOURS };
    provider.awareness.setLocalStateField('data', presence);
    provider.awareness.on('change', this.changed);
    provider.on('status', this.changed);
    provider.on('sync', (synced) => {
      this.loaded ||= synced;
      this.content++;
      if (synced) this.ended = undefined;
      this.askIfSaved();
    });
    provider.on('connection-close', (event) => this.findOutWhy(event?.code));
    this.listenFor(provider.messageHandlers);
    this.doc.on('update', (_update, origin) => {
      this.content++;
      if (origin === provider) {
        this.stored++;
        return this.changed();
      }
      this.edits++;
      this.refusal = undefined;
      if (origin === TYPING) this.noteTyping();
      if (!provider.synced && this.loaded) noteUnsent(name, draft.id, true);
      this.askIfSaved();
    });
  }

  private listenFor(handlers: WebsocketProvider['messageHandlers']): void {
    handlers[SAVED_MESSAGE] = (_encoder, decoder) => {
      this.savedEdits = decoding.readVarUint(decoder);
      this.stored++;
      this.awaitAnswer(true);
      if (!this.unsaved && this.kept.synced) noteUnsent(this.name, this.draft.id, false);
      this.changed();
    };
    const sync = handlers[messageSync]!;
    handlers[messageSync] = (encoder, ...rest) => {
      if (!this.held || !this.provider.synced) sync(encoder, ...rest);
      else this.held.push(() => sync(encoding.createEncoder(), ...rest));
    };
  }

  /** A browser is not told why a socket was refused, so this asks whether the login still holds. */
  private findOutWhy(code: number | undefined): void {
    if (this.unsaved) noteUnsent(this.name, this.draft.id, code !== STALE_DRAFT);
    if (code === STALE_DRAFT) {
      this.ended = 'discarded';
      return void this.kept.clearData();
    }
    if (isTooLarge(code)) {
      this.ended = 'too-large';
      return this.changed();
    }
    if (!this.provider.shouldConnect) return;
    send<Session>('GET', '/session').then(
      ({ account }) => {
        this.ended = account ? undefined : 'logged-out';
        this.changed();
      },
      () => undefined,
    );
  }

  /** Others' edits wait while an input method composes, since redrawing would break it off. */
  hold(): void {
    this.held ??= [];
  }

  release(): void {
    const waiting = this.held ?? [];
    this.held = undefined;
    for (const apply of waiting) apply();
  }

  /** The server handles messages in order, so it echoes this only once all before it is stored. */
  private askIfSaved(): void {
    if (this.provider.synced) {
      const encoder = encoding.createEncoder();
      encoding.writeVarUint(encoder, SAVED_MESSAGE);
      encoding.writeVarUint(encoder, this.edits);
      this.provider.ws?.send(encoding.toUint8Array(encoder));
      this.awaitAnswer(false);
    }
    this.changed();
  }

  private awaitAnswer(heard: boolean): void {
    if (heard) {
      clearTimeout(this.silence);
      [this.silence, this.silent] = [undefined, false];
    }
    if (!this.unsaved) return;
    this.silence ??= setTimeout(() => {
      this.silent = true;
      noteUnsent(this.name, this.draft.id, true);
      this.changed();
    }, SILENCE_MILLISECONDS);
  }

  private noteTyping(): void {
    const say = (typing: boolean): void =>
      this.provider.awareness.setLocalStateField('typing', typing);
    if (this.typing === undefined) say(true);
    clearTimeout(this.typing);
    this.typing = setTimeout(() => {
      this.typing = undefined;
      say(false);
    }, TYPING_MILLISECONDS);
  }

  markUnpicked(field: string, label: string | undefined): void {
    if (this.unpicked.get(field) === label) return;
    if (label === undefined) this.unpicked.delete(field);
    else this.unpicked.set(field, label);
    this.changed();
  }

  refuse(why: string): void {
    this.refusal = why;
    this.changed();
  }

  /** Gives up the edits that this browser holds and the server has refused. */
  async forgetUnsent(): Promise<void> {
    await this.kept.clearData();
    noteUnsent(this.name, this.draft.id, false);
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

  get status(): SaveStatus {
    if (this.ended) return this.ended;
    if (!this.provider.synced) return this.loaded ? 'offline' : 'connecting';
    if (!this.unsaved) return 'saved';
    return this.silent || !navigator.onLine ? 'offline' : 'saving';
  }

  /** Resolves once everything typed so far is stored, and rejects if the connection drops first. */
  whenSaved(): Promise<void> {
    return new Promise((resolve, reject) => {
      const check = (): void => {
        if (this.unsaved && this.provider.synced && !this.ended) return;
        unsubscribe();
        if (this.status === 'saved') resolve();
        else reject(new Error('The draft is not saved yet. Publish once it says Saved.'));
      };
      const unsubscribe = this.subscribe(check);
      check();
    });
  }

  others(): (Presence & { client: number; typing: boolean })[] {
    return [...this.provider.awareness.getStates()].flatMap(([client, state]) => {
      const { name, colour } = (state.data ?? {}) as Partial<Presence>;
      const other = client !== this.doc.clientID && typeof name === 'string';
      return other ? { client, name, colour: Number(colour), typing: state.typing === true } : [];
    });
  }

  /** Leaves the room, once what is on its way has arrived. What cannot be sent stays in the browser. */
  leave(): void {
    const close = (): void => {
      for (const timer of [this.silence, this.typing]) clearTimeout(timer);
      this.provider.destroy();
      this.doc.destroy();
    };
    this.whenSaved().then(close, close);
  }
}
