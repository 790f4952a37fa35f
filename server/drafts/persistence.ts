// Stores one draft's updates, and applies those that other servers append to the same stream. The
// caller must hold the room's mutex.
import * as Y from 'yjs';
import { backOff, PositionConflict, retryOnConflict } from '../../events/store/store.ts';
import { contentOf } from './content.ts';
import type { Draft, StatePatch } from './draft.ts';

/** Callbacks into the server that hosts a draft. */
export interface DraftHooks {
  /** Awaited before and after storing an author's first edit. */
  onEditing: (id: string) => Promise<void>;
  onActivity: (id: string) => void;
  onFault: (error: unknown) => void;
}

interface PersistenceListener {
  onStored(update: Uint8Array, from?: unknown): void;
  onDiscarded(): void;
  onLost(): void;
}

export interface ServerEdit {
  state: StatePatch;
  change?: (doc: Y.Doc) => void;
}

function collectUpdates(doc: Y.Doc): () => Uint8Array | undefined {
  const updates: Uint8Array[] = [];
  const collect = (update: Uint8Array): number => updates.push(update);
  doc.on('update', collect);
  return () => {
    doc.off('update', collect);
    return updates.length > 0 ? Y.mergeUpdates(updates) : undefined;
  };
}

export class DraftPersistence {
  /** The server's edits are tried on this. A new copy for each would add a Yjs client for each. */
  private copy: Y.Doc | undefined;

  constructor(
    private readonly draft: Draft,
    private readonly hooks: DraftHooks,
    private readonly listener: PersistenceListener,
  ) {}

  /** It is false if the draft has been discarded. */
  async catchUp(): Promise<boolean> {
    const collected = collectUpdates(this.draft.doc);
    try {
      const alive = await this.draft.catchUp();
      if (!alive) this.listener.onDiscarded();
      return alive;
    } finally {
      const update = collected();
      if (update) this.listener.onStored(update);
    }
  }

  /**
   * Makes an edit of the server's own. If two servers both made it, its text would be doubled. So
   * it is made on a copy, and appended at the position that was read: one of two racing appends
   * fails.
   */
  editAsServer(decide: () => ServerEdit | undefined): Promise<void> {
    return retryOnConflict(async () => {
      const edit = (await this.catchUp()) && decide();
      if (!edit) return;
      if (!edit.change) return this.draft.save(edit.state);
      const copy = this.copy ?? new Y.Doc();
      // Until its edit is stored, it is ahead of the draft and must not be used again.
      this.copy = undefined;
      Y.applyUpdate(copy, Y.encodeStateAsUpdate(this.draft.doc, Y.encodeStateVector(copy)));
      const collected = collectUpdates(copy);
      copy.transact(() => edit.change!(copy));
      const update = collected();
      await this.draft.save(edit.state, update);
      this.copy = copy;
      if (update) this.listener.onStored(update);
    });
  }

  private credited(author: string): boolean {
    const { offer, authors } = this.draft.state;
    return (offer?.since ?? authors).includes(author);
  }

  /** Someone is an author once they change what would be published, and not for opening a field. */
  async applyUpdate(update: Uint8Array, author: string, from: unknown): Promise<void> {
    const said = (): string =>
      JSON.stringify(contentOf(this.draft).edits.map(({ edited }) => edited));
    const before = this.credited(author) ? undefined : said();
    const collected = collectUpdates(this.draft.doc);
    try {
      Y.applyUpdate(this.draft.doc, update);
    } finally {
      // Even an update that failed half-way has changed the document, and must be stored.
      const taken = collected();
      if (taken)
        await this.store(
          taken,
          before === undefined || said() !== before ? author : undefined,
          from,
        );
    }
  }

  private async store(
    update: Uint8Array,
    author: string | undefined,
    from: unknown,
  ): Promise<void> {
    try {
      for (let conflicts = 0; ;) {
        try {
          await this.save(
            update,
            author === undefined || this.credited(author) ? undefined : author,
          );
          return this.listener.onStored(update, from);
        } catch (error) {
          if (!(error instanceof PositionConflict)) throw error;
          await backOff(++conflicts);
          if (!(await this.catchUp())) return;
        }
      }
    } catch (error) {
      this.listener.onLost();
      this.hooks.onFault(error);
      throw error;
    }
  }

  private async save(update: Uint8Array, newcomer: string | undefined): Promise<void> {
    const { draft, hooks } = this;
    if (newcomer === undefined) return draft.save({}, update);
    const { authors, offer } = draft.state;
    const since = offer && { ...offer, since: [...offer.since, newcomer] };
    await hooks.onEditing(draft.id);
    await draft.save(
      { authors: [...new Set([...authors, newcomer])], offer: since ?? null },
      update,
    );
    await hooks.onEditing(draft.id);
    hooks.onActivity(draft.id);
  }
}
