// Opens, merges, publishes and discards the drafts of one server.
import * as Y from 'yjs';
import type { Edit } from '../../events/commands/edit.ts';
import { STALE_DRAFT, writeStatement } from '../../events/draft.ts';
import { difference } from '../../events/evolve.ts';
import { newId } from '../../events/ids.ts';
import { following } from '../../events/order.ts';
import type { Store } from '../../events/store/store.ts';
import { missingEntity } from '../../projections/queries/reader.ts';
import type { Entity, EntityType, Lookup, Value } from '../../rules/entity.ts';
import type { Credit } from '../catalog.ts';
import { entityIn, mergeInto } from './content.ts';
import { Draft } from './draft.ts';
import { Room } from './room.ts';

const GOING_AWAY = 1001;
const IDLE_MILLISECONDS = 60_000;

export interface Surroundings {
  store: Store;
  /** An entity as it stands in the catalog now. */
  entity: Lookup;
  commit(input: { credit: Credit; edit: Edit }): Promise<{ change: string }>;
  onFault: (error: unknown) => void;
}

export class Drafts {
  private readonly rooms = new Map<string, { room: Room; used: number }>();
  private readonly publishing = new Map<string, Promise<{ change: string }>>();
  private loading: Promise<unknown> = Promise.resolve();
  private readonly sweeper = setInterval(() => this.unloadIdle(), IDLE_MILLISECONDS);

  constructor(private readonly catalog: Surroundings) {}

  private seeded(entity: Entity, base: Entity | null): Promise<Draft> {
    const doc = new Y.Doc();
    for (const statement of entity.statements) writeStatement(doc, entity.id, statement);
    return Draft.start(this.catalog.store, { id: entity.id, type: entity.type, base }, doc);
  }

  /** Loads are taken in turn, so that two people opening one draft cannot both seed it. */
  private roomOf(id: string, load: () => Promise<Draft | undefined>): Promise<Room | undefined> {
    const found = this.loading.then(async () => {
      let room = this.rooms.get(id)?.room;
      if (!room || room.closed) {
        const draft = await load();
        room = draft && new Room(draft, this.catalog.onFault);
      }
      if (room) this.rooms.set(id, { room, used: Date.now() });
      return room;
    });
    this.loading = found.catch(() => undefined);
    return found;
  }

  /** The room of a draft that has been opened before. */
  async find(id: string): Promise<Room | undefined> {
    const room = await this.roomOf(id, () => Draft.load(this.catalog.store, id));
    if (room) await this.merge(room);
    return room;
  }

  /** Opens the draft of an entity, or joins it. */
  async open(id: string): Promise<Room> {
    const seed = async (): Promise<Draft | undefined> => {
      const entity = this.catalog.entity(id);
      return entity && (await this.seeded(entity, entity));
    };
    const room = (await this.find(id)) ?? (await this.roomOf(id, seed));
    return room && (!room.draft.state.base || this.catalog.entity(id)) ? room : missingEntity();
  }

  /** Opens the draft of a new entity. */
  async create(type: EntityType, values: readonly Value[]): Promise<Room> {
    const entity = { id: newId(), type, statements: following([], values, newId) };
    return (await this.roomOf(entity.id, () => this.seeded(entity, null)))!;
  }

  async discard(id: string): Promise<void> {
    const room = await this.open(id);
    await room.inTurn(() => room.close(STALE_DRAFT, 'The draft was discarded'));
    const entity = this.catalog.entity(id);
    const blank = { id, type: room.draft.state.type, statements: [] };
    await this.roomOf(id, () => this.seeded(entity ?? blank, entity ?? null));
  }

  /** Brings a draft level with the catalog. `published` is what the draft itself just put there. */
  private merge(room: Room, published?: Entity): Promise<void> {
    return room.inTurn(async () => {
      const { draft } = room;
      const current = this.catalog.entity(draft.id);
      // While it is being published, its own change would look like one from outside.
      if (room.closed || !current || (!published && this.publishing.has(draft.id))) return;
      const base = published ?? draft.state.base ?? undefined;
      if (!published && difference(base, current).length === 0) return;
      const authors = published ? this.stillEditing(draft, published) : draft.state.authors;
      await room.update(
        () => mergeInto(draft.doc, base, current),
        () => ({ base: current, authors }),
      );
    });
  }

  /** Nobody is still owed credit, unless typing went on while the draft was being published. */
  private stillEditing(draft: Draft, entity: Entity): string[] {
    try {
      const typed = difference(entity, entityIn(draft.doc, entity, entity));
      return typed.length > 0 ? draft.state.authors : [];
    } catch {
      return draft.state.authors;
    }
  }

  /** Merges into every open draft whatever has changed in the catalog. */
  catalogChanged(): void {
    for (const { room } of this.rooms.values()) this.merge(room).catch(this.catalog.onFault);
  }

  /** Two people who publish at once share one change. */
  async publish(
    id: string,
    request: { by: string; summary: string; keepVariant: boolean },
  ): Promise<{ change: string }> {
    const room = await this.open(id);
    const underway = this.publishing.get(id);
    if (underway) return underway;
    const done = room
      .inTurn(() => {
        const { doc, state } = room.draft;
        const base = state.base ?? undefined;
        const edited = entityIn(doc, { id, type: state.type }, base);
        return { base, edited, authors: [...new Set([...state.authors, request.by])] };
      })
      .then(async ({ base, edited, authors }) => {
        const { summary, keepVariant } = request;
        const edit = { base, edited, keepVariant };
        const result = await this.catalog.commit({ credit: { authors, summary }, edit });
        await this.merge(room, edited);
        return result;
      })
      .finally(() => {
        this.publishing.delete(id);
        this.merge(room).catch(this.catalog.onFault);
      });
    this.publishing.set(id, done);
    return done;
  }

  private unloadIdle(): void {
    for (const [id, { room, used }] of this.rooms) {
      if (!room.empty || this.publishing.has(id) || Date.now() - used < IDLE_MILLISECONDS) continue;
      room.close(GOING_AWAY, 'The room is idle');
      this.rooms.delete(id);
    }
  }

  async close(): Promise<void> {
    clearInterval(this.sweeper);
    await Promise.allSettled(this.publishing.values());
    for (const { room } of this.rooms.values()) {
      await room.inTurn(() => room.close(GOING_AWAY, 'The server is stopping'));
    }
  }
}
