import { admit } from '../invariants/admit.ts';
import { statementEvents } from '../state/evolve.ts';
import { newId as freshId } from '../ids.ts';
import { statementsAfter } from '../order.ts';
import type { PendingState } from '../state/pending.ts';
import { Refusal } from '../refusal.ts';
import type { Resolution } from '../schemas/requests.ts';
import { REVIEW_KINDS, type CatalogEvent, type Change } from '../schemas/events.ts';
import type { CatalogView } from '../state/view.ts';
import type { Decision, NewId } from './decision.ts';
import { changeThatGaveHeading } from './undo/blocking-changes.ts';
import { Inverter } from './undo/inverter.ts';

/** Refuses an inverse that today's catalog cannot take, naming the change that is in the way. */
function admitOrNameBlocker(view: CatalogView, events: readonly CatalogEvent[]): void {
  try {
    admit(view, events);
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    const other = error.details.entity;
    const change = other && changeThatGaveHeading(view, other.id)?.id;
    const message = `This cannot be undone as the catalog now stands. ${error.message}`;
    throw new Refusal('conflict', message, { ...error.details, change });
  }
}

/** Admits what is pending, with any qualifier that a person has given for a heading now taken. */
export function admitInverse(
  view: CatalogView,
  pending: PendingState,
  qualifiers: Resolution['qualifiers'],
  newId: NewId,
): void {
  const unused = new Map(Object.entries(qualifiers ?? {}));
  for (;;) {
    try {
      return admitOrNameBlocker(view, pending.events);
    } catch (error) {
      const id = (error instanceof Refusal && error.details.claimant) || '';
      const text = unused.get(id);
      if (!unused.delete(id)) throw error;
      const [qualifier] = statementsAfter(
        pending.logged(id)!.statements,
        [{ element: 'qualifier', text }],
        newId,
      );
      pending.apply(statementEvents(id, undefined, qualifier));
    }
  }
}

/** Undoes one change against today's catalog, keeping every later change to anything else. */
export function revert(
  view: CatalogView,
  change: Change,
  resolution: Resolution = {},
  newId: NewId = freshId,
): Decision {
  if (REVIEW_KINDS.some((kind) => kind === change.kind)) {
    throw new Refusal(
      'invalid',
      'That changed nothing in the catalog, so there is nothing to revert.',
    );
  }
  const earlier = view.activeRevert(change.id);
  if (earlier) {
    throw new Refusal('conflict', 'This change has already been reverted.', { change: earlier.id });
  }
  const inverter = new Inverter(view, resolution, newId);
  const undone = inverter.undo(change);
  inverter.conflicts.requireSettled();
  if (undone.length === 0) {
    const change = inverter.forestalled?.()?.id;
    throw new Refusal('conflict', 'With the later work kept, nothing is left to revert.', {
      change,
    });
  }
  admitInverse(view, inverter.pending, resolution.qualifiers, newId);
  return { kind: 'revert', reverts: change.id, events: inverter.pending.events };
}
