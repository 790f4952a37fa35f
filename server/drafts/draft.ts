// One draft and its stream in the store: a snapshot, and the updates since.
import { randomBytes } from 'node:crypto';
import * as Y from 'yjs';
import { isId } from '../../events/draft.ts';
import { Refusal } from '../../events/refusal.ts';
import { DRAFT_STREAM_PREFIX, readAll, type Store } from '../../events/store/store.ts';
import type { Entity, EntityType } from '../../rules/entity.ts';

const FORMAT = 1;
const COMPACT_AFTER = 200;

interface State {
  /** Changes when the draft is started afresh, so that an old tab cannot add a second copy. */
  generation: string;
  type: EntityType;
  /** The entities from which the draft's edits are counted. One not yet published has none. */
  bases: Entity[];
  /** Those whose edits are in the draft and not yet published. */
  authors: string[];
}

/** An entry with a generation is a snapshot, and replaces all before it. */
interface DraftEntry extends Partial<State> {
  format: number;
  at?: string;
  /** A Yjs update, in base64. */
  update?: string | undefined;
}

export class Draft {
  private sinceSnapshot = 0;
  /** When it was last stored. */
  at = '';

  private constructor(
    private readonly store: Store,
    readonly id: string,
    readonly doc: Y.Doc,
    public state: State,
    private position: number,
  ) {}

  static async load(store: Store, id: string): Promise<Draft | undefined> {
    if (!isId(id)) return undefined;
    let draft: Draft | undefined;
    for await (const { position, data } of readAll(store, DRAFT_STREAM_PREFIX + id)) {
      const { format, at = '', update, ...state } = JSON.parse(data) as DraftEntry;
      if (format !== FORMAT) throw new Refusal('conflict', 'This draft needs a newer Collocate.');
      if (state.generation) draft = new Draft(store, id, new Y.Doc(), state as State, position);
      if (!draft) continue;
      if (update) Y.applyUpdate(draft.doc, Buffer.from(update, 'base64'));
      draft.state = { ...draft.state, ...state };
      draft.position = position;
      draft.at = at;
      draft.sinceSnapshot++;
    }
    return draft;
  }

  /** Starts a new generation from a seeded document, in place of whatever was there. */
  static async start(
    store: Store,
    { id, type, bases }: Pick<State, 'type' | 'bases'> & { id: string },
    doc: Y.Doc,
  ): Promise<Draft> {
    const state = { generation: randomBytes(6).toString('hex'), type, bases, authors: [] };
    const draft = new Draft(store, id, doc, state, await store.head(DRAFT_STREAM_PREFIX + id));
    await draft.compact();
    return draft;
  }

  get room(): string {
    return `${this.id}.${this.state.generation}`;
  }

  private async append(state: Partial<State>, update?: Uint8Array): Promise<void> {
    const encoded = update && Buffer.from(update).toString('base64');
    this.at = new Date().toISOString();
    const entry = JSON.stringify({ format: FORMAT, at: this.at, ...state, update: encoded });
    this.position = await this.store.append(DRAFT_STREAM_PREFIX + this.id, this.position, [entry]);
    this.state = { ...this.state, ...state };
  }

  /** Stores an update that the document already has, together with what it changes of the state. */
  async save(state: Partial<Pick<State, 'bases' | 'authors'>>, update?: Uint8Array): Promise<void> {
    await this.append(state, update);
    if (++this.sinceSnapshot >= COMPACT_AFTER) await this.compact();
  }

  private async compact(): Promise<void> {
    await this.append(this.state, Y.encodeStateAsUpdate(this.doc));
    await this.store.truncate(DRAFT_STREAM_PREFIX + this.id, this.position);
    this.sinceSnapshot = 0;
  }
}
