import { difference } from '../state/evolve.ts';
import { membersOf } from '../state/merged.ts';
import { PendingState } from '../state/pending.ts';
import { Refusal } from '../refusal.ts';
import type { Resolution } from '../schemas/requests.ts';
import type { SourceRecord } from '../schemas/events.ts';
import type { CatalogView } from '../state/view.ts';
import type { Decision, NewId } from './decision.ts';
import { admitInverse } from './revert.ts';
import { requireEntity } from './preconditions.ts';
import { blockingChange } from './undo/blocking-changes.ts';

export interface Restore {
  entity: string;
  /** A position in the log. */
  at: number;
  qualifiers?: Resolution['qualifiers'];
}

/**
 * Makes an entity say what it said at a revision, bringing it back with its `records` if it has
 * been deleted. Merges stay as they are: each is undone by reverting it.
 */
export function restore(
  view: CatalogView,
  { entity: id, at, qualifiers }: Restore,
  records: SourceRecord[],
  newId: NewId,
): Decision {
  if (!view.loggedAt(id, at)) {
    throw new Refusal('not-found', 'There was no such entity in the catalog at that revision.');
  }
  if (view.logged(id)) requireEntity(view, id);
  const pending = new PendingState(view);
  for (const member of membersOf(view, id)) {
    const then = view.loggedAt(member, at);
    if (then && (member === id || then.merger))
      pending.apply(difference(view.logged(member), then));
  }
  if (pending.events.length === 0) {
    const joined = view.mergedInto(id).find((member) => !view.loggedAt(member, at)?.merger);
    if (!joined)
      throw new Refusal(
        'conflict',
        'Its own statements already read as they did at that revision.',
      );
    const change = blockingChange(view, joined, (then) => !then?.merger)?.id;
    throw new Refusal('conflict', 'All that differs came with a later merge. Revert that.', {
      change,
    });
  }
  pending.apply(records.map((record) => ({ type: 'record-imported', version: 1, record })));
  admitInverse(view, pending, qualifiers, newId);
  return { kind: 'restore', events: pending.events };
}
