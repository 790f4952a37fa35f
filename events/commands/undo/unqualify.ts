// Drops the qualifiers that merges added to keep headings apart, once those no longer meet.
import type { Entity, Statement } from '../../../rules/entity.ts';
import { Headings } from '../../../rules/headings/index.ts';
import { byId, statementEvents } from '../../state/evolve.ts';
import type { PendingState } from '../../state/pending.ts';
import type { CatalogView } from '../../state/view.ts';
import { REGROUPING_KINDS, blockingChange } from './blocking-changes.ts';

function cameWithMerge(history: CatalogView, id: string, { id: statement }: Statement): boolean {
  const adding = blockingChange(history, id, (then) => !byId(then?.statements).has(statement));
  return (
    !!adding &&
    REGROUPING_KINDS.includes(adding.kind) &&
    !!history.loggedAt(id, adding.position - 1)
  );
}

const without = (entity: Entity, qualifier: Statement): Entity => ({
  ...entity,
  statements: entity.statements.filter(({ id }) => id !== qualifier.id),
});

export function unqualify(history: CatalogView, pending: PendingState, ids: string[]): void {
  const candidates = ids.flatMap((id) =>
    (pending.mergerOf(id) ? [] : (pending.logged(id)?.statements ?? []))
      .filter((one) => one.provisional && cameWithMerge(history, id, one))
      .map((qualifier) => ({ id, qualifier }))
      .reverse(),
  );
  if (candidates.length === 0) return;
  const [before, after] = [new Headings(pending.view.entity), new Headings(pending.entity)];
  const claimed = new Set(ids.map((id) => after.of(id)?.identity));
  for (const { id, qualifier } of candidates) {
    const bare = without(pending.logged(id)!, qualifier);
    const wanted = after.derive(bare).identity!;
    const holds = (owner: string): boolean => after.of(owner)?.identity === wanted;
    const needed = pending.view.mergerOf(id) ?? pending.owners(before.derive(bare).identity!)[0];
    if (!needed || claimed.has(wanted) || pending.owners(wanted).some(holds)) continue;
    claimed.add(wanted);
    pending.apply(statementEvents(id, qualifier, undefined));
  }
}
