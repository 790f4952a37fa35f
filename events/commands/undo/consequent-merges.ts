// Undoing a merge also undoes the consequent merges that it caused.
import { HEADING_LINKS } from '../../../rules/elements/index.ts';
import { statementsOf } from '../../../rules/entity.ts';
import { Headings } from '../../../rules/headings/index.ts';
import type { Clash } from '../../invariants/clashes.ts';
import { isMergeEvent, unmerged } from '../../state/evolve.ts';
import { membersOf, survivorOf } from '../../state/merged.ts';
import { dependentsOf, type PendingState } from '../../state/pending.ts';
import type { CatalogView, LoggedState } from '../../state/view.ts';
import { resolveCollisions } from '../collisions.ts';
import type { NewId } from '../decision.ts';
import { changeThatGaveHeading, REGROUPING_KINDS, blockingChange } from './blocking-changes.ts';
import { unqualify } from './unqualify.ts';

/** Whether two entities, each taken by itself, have their headings built on the same ones. */
function builtAlike(ledger: LoggedState, ...ids: [string, string]): boolean {
  const [one, other] = ids.map((id) => {
    const links = statementsOf(ledger.logged(id)!, ...HEADING_LINKS);
    const targets = links.map(({ target }) => survivorOf(ledger, target!));
    return [...new Set(targets)].sort().join();
  });
  return one === other;
}

/**
 * Whether other merges are why the heading of an entity that comes back is taken. If someone has
 * simply taken it, that is for a person to settle.
 */
function causedByMerges(
  history: CatalogView,
  pending: PendingState,
  { claimant, rival }: Clash,
): boolean {
  const returning = pending.view.mergerOf(claimant) !== undefined;
  if (!returning || statementsOf(pending.entity(claimant)!, ...HEADING_LINKS).length === 0)
    return false;
  if (REGROUPING_KINDS.includes(changeThatGaveHeading(history, rival)?.kind ?? '')) return true;
  const merge = blockingChange(history, claimant, (then) => !then?.merger);
  const then = new Headings((id) => history.entityAt(id, (merge?.position ?? 0) - 1));
  return then.of(claimant)?.identity !== new Headings(pending.entity).of(claimant)?.identity;
}

/**
 * With A merged into B and B into C, a work of A's may have been merged with one of C's for having
 * its heading. When A comes back, so does that work, and whatever stays is settled afresh.
 */
export function undoConsequentMerges(
  history: CatalogView,
  pending: PendingState,
  newId: NewId,
): void {
  const { view } = pending;
  const regrouped = [...pending.regrouped];
  const returning = new Set(
    regrouped
      .filter((id) => view.mergerOf(id) && !pending.mergerOf(id))
      .flatMap((id) => membersOf(view, id)),
  );
  const survivors = new Set(regrouped.map((id) => survivorOf(view, id)));
  const reached = [...survivors, ...dependentsOf(view, survivors)]
    .flatMap((id) => membersOf(view, id))
    .filter((id) => pending.logged(id));
  const joined = reached.filter((id) => view.mergerOf(id)?.consequent);
  const chosen = new Set(
    pending.events.flatMap((one) =>
      isMergeEvent(one) && !one.consequent ? [one.entity, one.into] : [],
    ),
  );
  for (let parted = true; parted;) {
    const events = joined.flatMap((id) => {
      const merger = pending.mergerOf(id);
      // A returning entity's consequent merges were not rechecked while it was merged, so all are
      // now.
      if (!merger || !(returning.has(id) || builtAlike(view, id, merger.into))) return [];
      return builtAlike(pending, id, merger.into) ? [] : unmerged(id, merger);
    });
    pending.apply(events);
    parted = events.length > 0;
  }
  unqualify(history, pending, reached);
  const parties = new Set([...chosen].map((id) => survivorOf(pending, id)));
  resolveCollisions(
    pending,
    {
      settles: (clash) => !parties.has(clash.claimant) || causedByMerges(history, pending, clash),
      mergesWorks: ({ claimant, rival }) => survivorOf(view, claimant) === survivorOf(view, rival),
      mergesExpressions: false,
    },
    newId,
  );
}
