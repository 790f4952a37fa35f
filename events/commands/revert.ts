import { sameStatement, type Entity } from '../../rules/entity.ts';
import { Headings } from '../../rules/headings/index.ts';
import { admit } from '../admit.ts';
import { byId, difference, invert, isEntityEvent, sidesOf } from '../evolve.ts';
import { Pending } from '../pending.ts';
import { Refusal } from '../refusal.ts';
import type { CatalogEvent, Change, EntityEvent } from '../schemas.ts';
import type { CatalogView } from '../view.ts';
import type { Decision } from './decision.ts';

/** Whether an entity is as an event expects to find it. */
function fits(entity: Entity | undefined, event: EntityEvent): boolean {
  if (event.type === 'entity-created') return entity === undefined;
  if (!entity) return false;
  if (event.type === 'entity-deleted') {
    return difference(entity, { ...entity, statements: event.statements }).length === 0;
  }
  const { before, after } = sidesOf(event);
  return sameStatement(byId(entity.statements).get((before ?? after)!.id), before);
}

function blockedBy(view: CatalogView, position: number | undefined, what: string): Refusal {
  const later = position === undefined ? undefined : view.changeAt(position);
  const which = later ? ` by ${later.authors.join(', ')} (“${later.summary}”)` : '';
  const message = `A later change${which} ${what}. Revert that one first, or edit by hand.`;
  return new Refusal('conflict', message, { change: later?.id });
}

function entityConflict(view: CatalogView, event: EntityEvent): Refusal {
  const culprit = view
    .revisions(event.entity)
    .find((position) => fits(view.entityAt(event.entity, position - 1), event));
  const heading = new Headings(view.entity).of(event.entity)?.text;
  return blockedBy(view, culprit, heading ? `also changed “${heading}”` : 'deleted the entity');
}

/** The inverse of each change in turn, provided that no later change touched the same things. */
export function inverses(view: CatalogView, changes: readonly Change[]): CatalogEvent[][] {
  const pending = new Pending(view);
  const digests = new Map<string, string | undefined>();
  return changes.map((change) => {
    const events = change.events.toReversed().map(invert);
    for (const event of events) {
      if (isEntityEvent(event)) {
        if (!fits(pending.entity(event.entity), event)) throw entityConflict(view, event);
        pending.apply(event);
        continue;
      }
      const { id, digest } = event.record;
      const held = digests.has(id) ? digests.get(id) : view.record(id)?.digest;
      const withdrawing = event.type === 'record-withdrawn';
      if (held !== (withdrawing ? digest : undefined)) {
        throw blockedBy(view, view.record(id)?.position, 'imported the same record');
      }
      digests.set(id, withdrawing ? undefined : digest);
    }
    return events;
  });
}

/** Refuses an inverse that today's catalog cannot take, naming the change that is in the way. */
export function admitInverse(view: CatalogView, events: readonly CatalogEvent[]): void {
  try {
    admit(view, events);
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    const other = error.details.entity;
    const [latest] = other ? view.revisions(other.id) : [];
    const change = latest === undefined ? undefined : view.changeAt(latest)?.id;
    const message = `This cannot be reverted as the catalog now stands. ${error.message}`;
    throw new Refusal('conflict', message, { ...error.details, change });
  }
}

/** Undoes one change against today's catalog, keeping every later change to anything else. */
export function revert(view: CatalogView, change: Change): Decision {
  const earlier = view.standingRevert(change.id);
  if (earlier) {
    throw new Refusal('conflict', 'This change has already been reverted.', { change: earlier.id });
  }
  const events = inverses(view, [change]).flat();
  admitInverse(view, events);
  return { kind: 'revert', reverts: change.id, events };
}
