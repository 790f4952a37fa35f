// Opens, merges, publishes and discards drafts.
import { FULL_TRUST, type Trust } from '../../events/commands/approval.ts';
import type { Edits } from '../../events/commands/edit.ts';
import { difference } from '../../events/state/evolve.ts';
import { Refusal } from '../../events/refusal.ts';
import type { EntityEvent } from '../../events/schemas/events.ts';
import { DRAFT_STREAM_PREFIX, retryOnConflict, type Store } from '../../events/store/store.ts';
import { missingEntity } from '../../projections/queries/reader.ts';
import type { Entity } from '../../rules/entity.ts';
import { presumedFor } from '../../rules/materials.ts';
import type { Written } from '../writer/answers.ts';
import type { Credit } from '../catalog/credit.ts';
import { contentOf } from './content.ts';
import { Draft } from './draft.ts';
import { rebase, type PublishedState } from './rebase.ts';
import { Peers } from './peers.ts';
import { DraftRegistry } from './registry.ts';
import type { Room } from './room.ts';
import { Rooms } from './rooms.ts';
import { documentOf, type Seed } from './seed.ts';

export interface DraftsOptions extends PublishedState {
  store: Store;
  commit(input: Edits & { credit: Credit; trust: Trust }): Promise<Written>;
  /** Told when who is editing an entity has changed, or whether it has unpublished edits. */
  onActivity: (id: string) => void;
  onFault: (error: unknown) => void;
}

interface PublishRequest {
  by: string;
  summary: string;
  keepVariant: boolean;
  trust?: Trust;
  idempotency?: Credit['idempotency'];
}

/** Changes that come this close together are merged into the drafts as one. */
const MERGE_MILLISECONDS = 50;

const eventsIn = (edits: Edits['edits']): EntityEvent[] =>
  edits.flatMap(({ base, edited }) => difference(base, edited));

export class Drafts {
  readonly rooms: Rooms;
  private readonly registry: DraftRegistry;
  private readonly peers: Peers | undefined;
  private merging: NodeJS.Timeout | undefined;

  constructor(
    private readonly catalog: DraftsOptions,
    idleMilliseconds?: number,
  ) {
    const { store, onActivity, onFault } = catalog;
    this.registry = new DraftRegistry(store);
    this.peers =
      store.notices &&
      new Peers(store.notices, { rooms: () => this.rooms.all(), onActivity, onFault });
    this.rooms = new Rooms(
      {
        onEditing: (id) => this.registry.mark(id, true),
        onActivity: (id) => this.announceActivity(id),
        onPresence: (room, update) => this.peers?.sendCarets(room, update),
        onJoin: (room) => this.peers?.sendJoined(room),
        onFault,
      },
      idleMilliseconds,
    );
  }

  private announceActivity(id: string): void {
    this.catalog.onActivity(id);
    this.peers?.sendActivity(id);
  }

  /** The accounts that have a draft open, on any server. */
  editorsOf(id: string): string[] {
    const here = this.rooms.all().flatMap((room) => (room.draft.id === id ? room.editors : []));
    return [...new Set([...here, ...(this.peers?.editorsOf(id) ?? [])])];
  }

  private seed(entity: Entity, published: boolean, after?: number): Promise<Draft> {
    const { id, type } = entity;
    const start = { id, type, bases: published ? [entity] : [], level: this.catalog.position?.() };
    return Draft.start(
      this.catalog.store,
      start,
      documentOf({ edits: [{ edited: entity }] }),
      after,
    );
  }

  /** The room of a draft that has been opened before, up to date with the store and the catalog. */
  async find(id: string): Promise<Room | undefined> {
    const load = () => this.rooms.get(id, () => Draft.load(this.catalog.store, id));
    const room = await load();
    if (room) await this.merge(room);
    // Another server may have discarded it.
    return room?.closed ? load() : room;
  }

  /** Opens the draft of an entity, or joins it. Of servers that seed it at once, one wins. */
  async open(id: string): Promise<Room> {
    const seed = async (): Promise<Draft | undefined> => {
      const entity = this.catalog.entity(id);
      return entity && (await this.seed(entity, true));
    };
    const room = await retryOnConflict(
      async () => (await this.find(id)) ?? (await this.rooms.get(id, seed)),
    );
    return !room || this.orphaned(room.draft) ? missingEntity() : room;
  }

  /** Its entity has been deleted or merged away. Its edits wait, in case that is reverted. */
  private orphaned({ id, state }: Draft): boolean {
    return state.bases.some((base) => base.id === id) && !this.catalog.entity(id);
  }

  /** Opens the draft of a new entity. Any text that it starts with is its maker's first edit. */
  async create(seed: Seed, by?: string): Promise<Room> {
    const { edits, record } = seed;
    const { id, type, statements } = edits[0]!.edited;
    const state = { id, type, bases: edits.flatMap(({ base }) => base ?? []), record };
    const start = () => Draft.start(this.catalog.store, state, documentOf(seed));
    const room = (await this.rooms.get(id, start))!;
    const presumed = seed.material ? presumedFor(seed.material).map(({ text }) => text) : [];
    if (
      by !== undefined &&
      statements.some(({ text }) => text?.trim() && !presumed.includes(text))
    ) {
      await this.registry.mark(id, true);
      await room.editAsServer(() => ({ state: { authors: [by] } }));
      this.announceActivity(id);
    }
    return room;
  }

  /** The drafts that hold edits which nobody has published. */
  async unpublished(only?: string): Promise<Draft[]> {
    const ids = (await this.registry.ids()).filter((id) => id === (only ?? id));
    const drafts = [];
    for (const id of ids) drafts.push((await this.find(id))?.draft);
    return drafts.filter(
      (draft): draft is Draft =>
        !!draft && !this.orphaned(draft) && eventsIn(contentOf(draft).edits).length > 0,
    );
  }

  async discard(id: string): Promise<void> {
    const room = (await this.find(id)) ?? (await this.open(id));
    await room.publishing?.catch(() => undefined);
    const blank = { id, type: room.draft.state.type, statements: [] };
    const afresh = async (): Promise<Draft> => {
      const after = await this.catalog.store.head(DRAFT_STREAM_PREFIX + id);
      const entity = this.catalog.entity(id);
      return this.seed(entity ?? blank, entity !== undefined, after);
    };
    await this.unregisterIfClean((await this.rooms.replace(id, () => retryOnConflict(afresh)))!);
  }

  /** Takes a draft with no edits out of the registry, unless an edit arrives meanwhile. */
  private async unregisterIfClean(room: Room): Promise<void> {
    const { draft } = room;
    if (draft.state.authors.length === 0) {
      await this.registry.mark(draft.id, false);
      await room.editAsServer(() => undefined);
      if (draft.state.authors.length > 0) await this.registry.mark(draft.id, true);
    }
    this.announceActivity(draft.id);
  }

  private async merge(room: Room, accepted?: boolean): Promise<void> {
    let merged = false;
    await room.editAsServer(() => {
      // While this server is publishing the draft, the rebase is left to that call, which knows its
      // result.
      const edit =
        room.publishing && !accepted ? undefined : rebase(room.draft, this.catalog, accepted);
      merged = edit !== undefined;
      return edit;
    });
    if (merged) await this.unregisterIfClean(room);
  }

  /** Soon merges into every open draft whatever has changed in the catalog. */
  catalogChanged(): void {
    this.merging ??= setTimeout(() => {
      this.merging = undefined;
      for (const room of this.rooms.all()) this.merge(room).catch(this.catalog.onFault);
    }, MERGE_MILLISECONDS);
  }

  private async attemptPublish(
    room: Room,
    { by, summary, keepVariant, trust = FULL_TRUST, idempotency }: PublishRequest,
  ): Promise<Written> {
    let offered: { edits: Edits['edits']; authors: string[] } | undefined;
    await room.editAsServer(() => {
      const { edits, fault } = contentOf(room.draft);
      if (fault) throw fault;
      offered = { edits, authors: [...new Set([...room.draft.state.authors, by])] };
      const [events, note] = [eventsIn(edits), { by, summary, at: new Date().toISOString() }];
      return events.length > 0 ? { state: { offer: { events, since: [], note } } } : undefined;
    });
    if (!offered || room.closed)
      throw new Refusal('conflict', 'The draft has just been closed. Open it again.');
    const { edits, authors } = offered;
    const result = await this.catalog.commit({
      credit: { authors, summary, idempotency },
      edits,
      keepVariant,
      record: room.draft.state.record ?? undefined,
      trust,
    });
    // With an idempotency key, the change may be an earlier request's, of other edits. The change
    // also stands if the store fails now. In both cases the next rebase finds out whether this
    // attempt was published.
    if (result.change !== undefined && !idempotency)
      await this.merge(room, true).catch(this.catalog.onFault);
    return result;
  }

  /** Two people who publish at once share one change. Edits that become a proposal stay in the draft. */
  async publish(id: string, publishing: PublishRequest): Promise<Written> {
    const room = await this.open(id);
    room.publishing ??= this.attemptPublish(room, publishing).finally(() => {
      room.publishing = undefined;
      this.merge(room).catch(this.catalog.onFault);
    });
    return room.publishing;
  }

  async close(): Promise<void> {
    const ids = this.rooms
      .all()
      .flatMap(({ draft, editors }) => (editors.length > 0 ? draft.id : []));
    await this.rooms.close();
    clearTimeout(this.merging);
    for (const id of ids) this.peers?.sendActivity(id);
    this.peers?.close();
  }
}
