// Opens, merges, publishes and discards the drafts of one server.
import { FULL_TRUST, type Trust } from '../../events/commands/approval.ts';
import type { Edits } from '../../events/commands/edit.ts';
import { conflictsIn, entitiesIn } from '../../events/draft.ts';
import { difference } from '../../events/evolve.ts';
import type { Store } from '../../events/store/store.ts';
import { missingEntity } from '../../projections/queries/reader.ts';
import type { Entity, Lookup } from '../../rules/entity.ts';
import type { Written } from '../api-types.ts';
import type { Credit } from '../catalog.ts';
import { contentOf, mergeInto, subjectsOf } from './content.ts';
import { Draft } from './draft.ts';
import { Register } from './register.ts';
import type { Room } from './room.ts';
import { Rooms } from './rooms.ts';
import { documentOf, newEntities, type NewDraft } from './seed.ts';

export interface Surroundings {
  store: Store;
  /** An entity as it stands in the catalog now. */
  entity: Lookup;
  commit(input: Edits & { credit: Credit; trust: Trust }): Promise<Written>;
  /** Told when who is editing an entity has changed, or whether it has unpublished edits. */
  onActivity: (id: string) => void;
  onFault: (error: unknown) => void;
}

interface Publishing {
  by: string;
  summary: string;
  keepVariant: boolean;
  trust?: Trust;
}

const hasEdits = (draft: Draft): boolean =>
  contentOf(draft).edits.some(({ base, edited }) => difference(base, edited).length > 0);

export class Drafts {
  readonly rooms: Rooms;
  private readonly register: Register;

  constructor(
    private readonly catalog: Surroundings,
    idleMilliseconds?: number,
  ) {
    const { store, onActivity, onFault } = catalog;
    this.register = new Register(store);
    const beforeEditing = (id: string): Promise<void> => this.register.mark(id, true);
    this.rooms = new Rooms({ beforeEditing, onActivity, onFault }, idleMilliseconds);
  }

  private seed(entity: Entity, published: boolean): Promise<Draft> {
    const start = { id: entity.id, type: entity.type, bases: published ? [entity] : [] };
    return Draft.start(this.catalog.store, start, documentOf([entity]));
  }

  /** The room of a draft that has been opened before. */
  async find(id: string): Promise<Room | undefined> {
    const room = await this.rooms.get(id, () => Draft.load(this.catalog.store, id));
    if (room) await this.merge(room);
    return room;
  }

  /** Opens the draft of an entity, or joins it. */
  async open(id: string): Promise<Room> {
    const seed = async (): Promise<Draft | undefined> => {
      const entity = this.catalog.entity(id);
      return entity && (await this.seed(entity, true));
    };
    const room = (await this.find(id)) ?? (await this.rooms.get(id, seed)) ?? missingEntity();
    return this.orphaned(room.draft) ? missingEntity() : room;
  }

  /** Its entity has been deleted or merged away. Its edits wait, in case that is reverted. */
  private orphaned({ id, state }: Draft): boolean {
    return state.bases.some((base) => base.id === id) && !this.catalog.entity(id);
  }

  /** Opens the draft of a new entity. */
  async create(request: NewDraft): Promise<Room> {
    const entities = newEntities(request);
    const { id, type } = entities[0]!;
    const doc = documentOf(entities, request.material);
    const start = () => Draft.start(this.catalog.store, { id, type, bases: [] }, doc);
    return (await this.rooms.get(id, start))!;
  }

  /** The drafts that hold edits which nobody has published. */
  async unpublished(only?: string): Promise<Draft[]> {
    const ids = (await this.register.ids()).filter((id) => id === (only ?? id));
    const drafts = [];
    for (const id of ids) drafts.push((await this.find(id))?.draft);
    return drafts.filter(
      (draft): draft is Draft => !!draft && !this.orphaned(draft) && hasEdits(draft),
    );
  }

  async discard(id: string): Promise<void> {
    const room = (await this.find(id)) ?? (await this.open(id));
    await room.publishing?.catch(() => undefined);
    const entity = this.catalog.entity(id);
    const blank = { id, type: room.draft.state.type, statements: [] };
    await this.rooms.replace(id, () => this.seed(entity ?? blank, entity !== undefined));
    await this.register.mark(id, false);
    this.catalog.onActivity(id);
  }

  /** Brings a draft level with the catalog. `published` is what the draft itself just put there. */
  private merge(room: Room, published?: Entity[]): Promise<void> {
    return room.inTurn(async () => {
      // While it is being published, its own change would look like one from outside.
      if (room.closed || (room.publishing && !published)) return;
      const { draft } = room;
      const sides = subjectsOf(draft).map(({ id }) => ({
        base: [...(published ?? []), ...draft.state.bases].find((one) => one.id === id),
        current: this.catalog.entity(id),
      }));
      const moved = sides.some(
        ({ base, current }) => current && difference(base, current).length > 0,
      );
      if (!published && !moved) return;

      let authors = published ? [...room.recentAuthors] : draft.state.authors;
      const bases = sides.flatMap(({ base, current }) => current ?? base ?? []);
      const level = (): void => {
        for (const { base, current } of sides) {
          if (!current) continue;
          mergeInto(draft.doc, base, current);
          const listed = entitiesIn(draft.doc).get(current.id);
          if (listed && !listed.published)
            entitiesIn(draft.doc).set(current.id, { ...listed, published: true });
        }
      };
      await room.update(level, () => ({ bases, authors }));
      if (
        !published &&
        authors.length > 0 &&
        !hasEdits(draft) &&
        conflictsIn(draft.doc).size === 0
      ) {
        // Its edits have come in from outside, as when their proposal is approved.
        room.recentAuthors.clear();
        authors = [];
        await draft.save({ authors });
      }
      if (authors.length === 0) await this.register.mark(draft.id, false);
      this.catalog.onActivity(draft.id);
    });
  }

  /** Merges into every open draft whatever has changed in the catalog. */
  catalogChanged(): void {
    for (const room of this.rooms.all()) this.merge(room).catch(this.catalog.onFault);
  }

  /** Two people who publish at once share one change. Edits that become a proposal stay in the draft. */
  async publish(
    id: string,
    { by, summary, keepVariant, trust = FULL_TRUST }: Publishing,
  ): Promise<Written> {
    const room = await this.open(id);
    room.publishing ??= room
      .inTurn(() => {
        const { edits, fault } = contentOf(room.draft);
        if (fault) throw fault;
        // Whoever types from here on is owed credit in the next change.
        room.recentAuthors.clear();
        return { edits, authors: [...new Set([...room.draft.state.authors, by])] };
      })
      .then(async ({ edits, authors }) => {
        const result = await this.catalog.commit({
          credit: { authors, summary },
          edits,
          keepVariant,
          trust,
        });
        if (result.proposal !== undefined) return result;
        await this.merge(
          room,
          edits.map(({ edited }) => edited),
        );
        return result;
      })
      .finally(() => {
        room.publishing = undefined;
        this.merge(room).catch(this.catalog.onFault);
      });
    return room.publishing;
  }
}
