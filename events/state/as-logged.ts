// People edit what is shown. This carries their edits to the entities that hold the statements.
import type { Statement } from '../../rules/entity.ts';
import { erased, isStatementEvent, sidesOf, statementEvents } from './evolve.ts';
import type { StatementEvent } from './evolve.ts';
import { combined, membersOf, shownBy, type HeldStatement } from './merged.ts';
import { PendingState } from './pending.ts';
import type { CatalogEvent, EntityEvent } from '../schemas/events.ts';
import type { CatalogState } from './view.ts';

function carriedTo(
  survivor: string,
  shown: HeldStatement | undefined,
  after: Statement | undefined,
) {
  if (!shown) return statementEvents(survivor, undefined, after);
  const { statement: before, holder, logged } = shown;
  if (!after) return statementEvents(holder, logged, undefined);
  if (holder !== survivor && after.order !== before.order) {
    // Only the survivor's own statements can be ordered among its statements.
    return [
      ...statementEvents(holder, logged, undefined),
      ...statementEvents(survivor, undefined, after),
    ];
  }
  const edited = { ...after, id: logged.id };
  if (after.order === before.order) edited.order = logged.order;
  // A link that was not itself edited still leads to the merged entity, should that come back.
  if (after.target !== undefined && after.target === before.target) edited.target = logged.target;
  if (after.text !== undefined && after.text === before.text) edited.text = logged.text;
  return statementEvents(holder, logged, edited);
}

function editsOf(
  view: CatalogState,
  id: string,
  all: HeldStatement[],
  events: StatementEvent[],
): CatalogEvent[] {
  const shown = new Map(all.map((one) => [one.statement.id, one]));
  const wanted = new Set(shown.keys());
  const pending = new PendingState(view);
  for (const { before, after } of events.map(sidesOf)) {
    pending.apply(carriedTo(id, before && shown.get(before.id), after));
    if (after) wanted.add(after.id);
    else wanted.delete(before!.id);
  }
  // A hidden duplicate of an edited statement is removed, or it would show and seem to undo the
  // edit.
  for (;;) {
    const surfaced = shownBy(pending, id).filter(({ statement }) => !wanted.has(statement.id));
    if (surfaced.length === 0) return pending.events;
    pending.apply(surfaced.flatMap((one) => statementEvents(one.holder, one.logged, undefined)));
  }
}

/** Turns events about entities as they are shown into events about them as they are logged. */
export function asLogged(view: CatalogState, events: readonly CatalogEvent[]): CatalogEvent[] {
  const edited = new Map<string, StatementEvent[]>();
  for (const event of events.filter(isStatementEvent)) {
    if (!edited.get(event.entity)?.push(event)) edited.set(event.entity, [event]);
  }
  return events.flatMap((event): CatalogEvent[] => {
    if (event.type === 'entity-deleted') {
      const members = membersOf(view, event.entity).reverse();
      return members.flatMap((id): EntityEvent[] => erased(view.logged(id)!));
    }
    if (!isStatementEvent(event)) return [event];
    const own = edited.get(event.entity)!;
    if (event !== own[0]) return [];
    const entity = view.logged(event.entity);
    const shown = entity && combined(view, entity);
    return shown ? editsOf(view, event.entity, shown, own) : own;
  });
}
