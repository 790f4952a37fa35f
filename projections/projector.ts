import { evolve, isEntityEvent } from '../events/evolve.ts';
import type { EntityEvent } from '../events/schemas.ts';
import type { LoggedChange } from '../events/store/log.ts';
import { HEADING_LINKS, PARENT_LINKS } from '../rules/elements/index.ts';
import type { Entity } from '../rules/entity.ts';
import { Headings } from '../rules/headings/index.ts';
import { placementsOf } from '../rules/lineage.ts';
import { Snapshot } from './snapshot.ts';
import { setCheckpoint } from './views/checkpoint.ts';
import { deleteEntity, writeEntity } from './views/entities.ts';
import { clearEntries, writeEntries } from './views/entries.ts';
import { clearHeading, writeHeading } from './views/headings.ts';
import { writeChange } from './views/history.ts';
import { clearKeywords, writeKeywords } from './views/keywords.ts';
import { clearLinks, writeLinks } from './views/links.ts';
import { clearPlacements, writePlacements } from './views/placements.ts';
import { writeRecord } from './views/records.ts';
import type { Stored } from './views/view.ts';

/**
 * Writes the projections, within one transaction and in two steps: `enter` stores what changes
 * say, and then `index` derives the rest from the entities as they have come to stand.
 */
export class Projector extends Snapshot {
  private readonly touched = new Set<string>();

  enter(logged: LoggedChange): void {
    const byEntity = new Map<string, EntityEvent[]>();
    for (const event of logged.change.events) {
      if (!isEntityEvent(event)) writeRecord(this.db, event, logged.position);
      else if (byEntity.has(event.entity)) byEntity.get(event.entity)!.push(event);
      else byEntity.set(event.entity, [event]);
    }
    for (const [id, events] of byEntity) {
      const before = events[0]?.type === 'entity-created' ? undefined : this.entity(id);
      const after = events.reduce<Entity | undefined>(evolve, before);
      if (before && !this.touched.has(id)) this.clearStatements(before);
      if (before && !after) this.remove(before);
      this.known.set(id, after && writeEntity(this.db, after, before?.n));
      this.touched.add(id);
    }
    writeChange(this.db, logged, byEntity);
    setCheckpoint(this.db, logged);
  }

  private clearStatements({ n }: Stored): void {
    clearLinks(this.db, n);
    clearKeywords(this.db, n);
  }

  private remove({ n }: Stored): void {
    for (const clear of [clearHeading, clearEntries, clearPlacements, deleteEntity]) {
      clear(this.db, n);
    }
  }

  /** Indexes what the entered changes touched, and carries them on to all that they reach. */
  index(): void {
    const headings = new Headings(this.entity);
    const reached = new Set(this.touched);
    const reach = (ids: string[]): void => ids.forEach((id) => reached.add(id));
    this.indexStatements(this.touched);
    for (const id of reached) {
      const entity = this.entity(id);
      if (!entity) continue;
      const { heading, moved } = this.indexDerived(entity, headings);
      if (heading === 'new') continue;
      if (heading === 'changed') reach(this.linkers(id, HEADING_LINKS));
      if (moved) reach(this.linkers(id, PARENT_LINKS));
      // Expressions and their titles read more of a work than its heading: its language and titles.
      if (entity.type === 'work' && (heading === 'changed' || this.touched.has(id))) {
        const expressions = this.linkers(id, ['work']);
        reach([...expressions, ...expressions.flatMap((one) => this.linkers(one, ['expression']))]);
      }
    }
  }

  /** Indexes entities that were entered earlier, for a replay in which each gets its own turn. */
  indexEach(ids: readonly string[]): void {
    const headings = new Headings(this.entity);
    this.indexStatements(ids);
    for (const id of ids) this.indexDerived(this.entity(id)!, headings);
  }

  private indexStatements(ids: Iterable<string>): void {
    for (const id of ids) {
      const entity = this.entity(id);
      if (!entity) continue;
      writeLinks(this.db, entity);
      writeKeywords(this.db, entity);
    }
  }

  private indexDerived(entity: Stored, headings: Headings) {
    const placements = placementsOf(entity, this.entity);
    const derived = { entity, heading: headings.of(entity.id)!, placements };
    const heading = writeHeading(this.db, derived);
    if (heading === 'changed') clearEntries(this.db, entity.n);
    if (heading !== 'same') writeEntries(this.db, derived);
    return { heading, moved: writePlacements(this.db, derived, (id) => this.entity(id)?.n) };
  }
}
