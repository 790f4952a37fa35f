// The events that clear away what regrouped records have left behind.
import { merger } from '../../../events/commands/merger.ts';
import type { CatalogEvent } from '../../../events/schemas/events.ts';
import { statementEvents } from '../../../events/state/evolve.ts';
import type { CatalogState } from '../../../events/state/view.ts';
import { elementOf } from '../../../rules/elements/index.ts';
import type { Statement } from '../../../rules/entity.ts';
import { inHeading } from '../../../rules/statements/equivalence.ts';
import type { Decisions } from './decisions.ts';

const REASON = 'a regrouping, which moved all its records';

/** Withdraws statements, but for those that people have touched and those that make the entity what it is. */
export function withdrawals(
  state: CatalogState,
  decisions: Decisions,
  id: string,
  statements: readonly string[],
): CatalogEvent[] {
  const entity = state.logged(id);
  if (!entity || entity.merger) return [];
  const isEssential = (one: Statement): boolean =>
    inHeading(entity.type, one) || !!elementOf(entity.type, one.element)?.parent;
  return entity.statements
    .filter(
      (one) =>
        statements.includes(one.id) &&
        !isEssential(one) &&
        !decisions.hasEdited(id, (other) => other.id === one.id),
    )
    .flatMap((one) => statementEvents(id, one, undefined));
}

/** Merges an entity into its successor, if no record leads to it now. What people gave it goes along. */
export function redirection(
  state: CatalogState,
  decisions: Decisions,
  former: string,
  successor: string,
): CatalogEvent[] {
  const [from, into] = [state.entity(former), state.entity(successor)];
  if (from?.id !== former || !into || into.id === former || decisions.counts(former)) return [];
  const byHand =
    (id: string) =>
    (statement: Statement): boolean =>
      decisions.hasEdited(id, (one) => one.id === statement.id);
  const isLinked = state.linkers(former).some(
    (id) =>
      !state
        .entity(id)!
        .statements.filter(({ target }) => target === former)
        .every(byHand(id)),
  );
  if (isLinked) return [];
  const carries = (one: Statement): boolean =>
    byHand(former)(one) || one.element === 'variant-name';
  return [{ ...merger(state, from, into, carries), reason: REASON }];
}
