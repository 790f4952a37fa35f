import { HEADING_LINKS } from '../rules/elements/index.ts';
import type { Entity, Lookup } from '../rules/entity.ts';
import { evolve, isEntityEvent } from './evolve.ts';
import type { CatalogEvent } from './schemas.ts';
import type { CatalogView } from './view.ts';

/** The catalog's entities as they would be after events that are not in the log yet. */
export class Pending {
  /** Each entity that the events touch. Undefined stands for a deleted one. */
  readonly touched = new Map<string, Entity | undefined>();

  constructor(
    readonly view: CatalogView,
    events: readonly CatalogEvent[] = [],
  ) {
    for (const event of events) this.apply(event);
  }

  readonly entity: Lookup = (id) =>
    this.touched.has(id) ? this.touched.get(id) : this.view.entity(id);

  apply(event: CatalogEvent): void {
    if (!isEntityEvent(event)) return;
    const before = event.type === 'entity-created' ? undefined : this.entity(event.entity);
    this.touched.set(event.entity, evolve(before, event));
  }
}

/** The entities whose headings are built on any of these, at any depth. */
export function dependentsOf(view: CatalogView, ids: Iterable<string>): Set<string> {
  const starts = new Set(ids);
  const reached = new Set(starts);
  for (const id of reached) {
    for (const linker of view.linkers(id, HEADING_LINKS)) reached.add(linker);
  }
  for (const id of starts) reached.delete(id);
  return reached;
}
