// One draft and its stream in the store: a snapshot, and the updates since. Any server may add to it.
import { randomBytes } from 'node:crypto';
import * as Y from 'yjs';
import { isId, LARGEST_DRAFT, type Published } from '../../events/draft.ts';
import { Refusal } from '../../events/refusal.ts';
import type { EntityEvent, SourceRecord } from '../../events/schemas/events.ts';
import { DRAFT_STREAM_PREFIX, PositionConflict, readAll } from '../../events/store/store.ts';
import type { Entry, Store } from '../../events/store/store.ts';
import type { Entity, EntityType } from '../../rules/entity.ts';

const FORMAT = 1;
const COMPACT_AFTER = 200;

/** The events last sent for publishing. Any server can recognize the draft's own change by them. */
export interface PublishAttempt {
  events: EntityEvent[];
  /** The authors who have edited since, and so are credited in the next change. */
  since: string[];
  /** Who is publishing, and why. */
  note?: Published;
}

interface State {
  /** Changes when the draft is started afresh, so that an old tab cannot add a second copy. */
  generation: string;
  type: EntityType;
  /** The entities from which the draft's edits are counted. One not yet published has none. */
  bases: Entity[];
  /** The log position at which `bases` were read. A server that is behind it must not rebase. */
  level?: number | undefined;
  /** Those whose edits are in the draft and not yet published. */
  authors: string[];
  offer?: PublishAttempt | null;
  /** The outside record that it was filled from, until that has been logged. */
  record?: SourceRecord | null | undefined;
}

export type StatePatch = Partial<Omit<State, 'generation' | 'type'>>;

/** An entry with a generation is a snapshot, and replaces all before it. */
interface DraftEntry extends Partial<State> {
  format: number;
  at?: string;
  /** A Yjs update, in base64. */
  update?: string | undefined;
}

function parse({ data }: Entry): Omit<DraftEntry, 'format'> {
  const { format, ...entry } = JSON.parse(data) as DraftEntry;
  if (format !== FORMAT) throw new Refusal('conflict', 'This draft needs a newer Collocate.');
  return entry;
}

export class Draft {
  private sinceSnapshot = 0;
  /** No less than the size of the document. */
  private bytes = 0;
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
    for await (const stored of readAll(store, DRAFT_STREAM_PREFIX + id)) {
      const entry = parse(stored);
      const { at, update, ...state } = entry;
      if (state.generation) draft = new Draft(store, id, new Y.Doc(), state as State, 0);
      draft?.apply(stored.position, entry);
    }
    return draft;
  }

  /** Starts a new generation from a seeded document, if the stream still ends at `after`. */
  static async start(
    store: Store,
    { id, ...start }: Pick<State, 'type' | 'bases' | 'level' | 'record'> & { id: string },
    doc: Y.Doc,
    after = 0,
  ): Promise<Draft> {
    const state = { generation: randomBytes(6).toString('hex'), ...start, authors: [] };
    const draft = new Draft(store, id, doc, state, after);
    await draft.compact();
    return draft;
  }

  get room(): string {
    return `${this.id}.${this.state.generation}`;
  }

  private get stream(): string {
    return DRAFT_STREAM_PREFIX + this.id;
  }

  /** Calls back when another server may have added to it. */
  subscribe(listener: () => void): () => void {
    return this.store.subscribe(this.stream, listener);
  }

  private apply(position: number, { at = '', update, ...state }: Omit<DraftEntry, 'format'>): void {
    if (update) Y.applyUpdate(this.doc, Buffer.from(update, 'base64'));
    this.bytes = (state.generation ? 0 : this.bytes) + ((update?.length ?? 0) * 3) / 4;
    this.state = { ...this.state, ...state };
    this.sinceSnapshot = state.generation ? 0 : this.sinceSnapshot + 1;
    this.position = position;
    this.at = at;
  }

  /** Whether so many more bytes fit. It is measured only when it may be close to the limit. */
  hasRoomFor(bytes: number): boolean {
    if (this.bytes + bytes > LARGEST_DRAFT) this.bytes = Y.encodeStateAsUpdate(this.doc).length;
    return this.bytes + bytes <= LARGEST_DRAFT;
  }

  /** Applies what other servers have stored. Returns false if one has discarded this generation. */
  async catchUp(): Promise<boolean> {
    for await (const stored of readAll(this.store, this.stream, this.position)) {
      const entry = parse(stored);
      if ((entry.generation ?? this.state.generation) !== this.state.generation) return false;
      this.apply(stored.position, entry);
    }
    return true;
  }

  private async append(state: Partial<State>, update?: Uint8Array): Promise<void> {
    const encoded = update && Buffer.from(update).toString('base64');
    const at = new Date().toISOString();
    const entry = JSON.stringify({ format: FORMAT, at, ...state, update: encoded });
    this.apply(await this.store.append(this.stream, this.position, [entry]), {
      at,
      ...state,
      update: encoded,
    });
  }

  /**
   * Stores an update with a patch to the state, and then applies both. It throws `PositionConflict`
   * if another server appended first.
   */
  async save(state: StatePatch, update?: Uint8Array): Promise<void> {
    await this.append(state, update);
    if (this.sinceSnapshot < COMPACT_AFTER) return;
    await this.compact().catch((error: unknown) => {
      // The update is safe. Whoever saves next can try again.
      if (!(error instanceof PositionConflict || error instanceof Refusal)) throw error;
    });
  }

  /** One entry that holds all that the draft says now, and nothing that it has stopped saying. */
  snapshot(): string {
    const update = Buffer.from(Y.encodeStateAsUpdate(this.doc)).toString('base64');
    return JSON.stringify({ format: FORMAT, at: this.at, ...this.state, update });
  }

  private async compact(): Promise<void> {
    await this.append(this.state, Y.encodeStateAsUpdate(this.doc));
    await this.store.truncate(this.stream, this.position);
  }
}
