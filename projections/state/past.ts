import type { LoggedEntity } from '../../events/state/evolve.ts';
import { resolved } from '../../events/state/merged.ts';
import type { Merger } from '../../events/schemas/events.ts';
import type { LoggedState, CatalogState } from '../../events/state/view.ts';
import type { Entity, Lookup } from '../../rules/entity.ts';
import type { Db } from '../database/db.ts';
import { rewind } from '../views/history.ts';
import { everMergedInto, wasUnmerged } from '../views/mergers.ts';

/** Most of what an entity links to was never merged, and need not be rewound to show that. */
const EVER_MERGED = new WeakMap<LoggedState, Map<string, boolean>>();

/** The catalog as it stood after the change at a position, with the merges of that time. */
export class PastState implements CatalogState {
  private readonly known = new Map<string, LoggedEntity | undefined>();
  private readonly shown = new Map<string, Entity | undefined>();

  constructor(
    private readonly today: LoggedState & { db: Db },
    private readonly position: number,
  ) {}

  logged(id: string): LoggedEntity | undefined {
    const { today, known, position } = this;
    if (!known.has(id)) known.set(id, rewind(today.db, id, today.logged(id), position));
    return known.get(id);
  }

  mergerOf(id: string): Merger | undefined {
    const { today } = this;
    const known = EVER_MERGED.get(today) ?? new Map<string, boolean>();
    EVER_MERGED.set(today, known);
    if (!known.has(id)) known.set(id, !!today.mergerOf(id) || wasUnmerged(today.db, id));
    return known.get(id) ? this.logged(id)?.merger : undefined;
  }

  mergedInto(id: string): string[] {
    return everMergedInto(this.today.db, id).filter((one) => this.mergerOf(one)?.into === id);
  }

  /** No index is kept of the past, so only what can be read from an entity's own id is known. */
  owners(): never {
    throw new Error('The past has no index');
  }

  linkers(): never {
    return this.owners();
  }

  readonly entity: Lookup = (id) => {
    if (!this.shown.has(id)) this.shown.set(id, resolved(this, id));
    return this.shown.get(id);
  };
}
