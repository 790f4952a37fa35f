// Puts a manifestation under another expression, with what its records said of the old one.
import { isOneOf, statementsOf, valueOf } from '../../rules/entity.ts';
import type { Entity, EntityType, Value } from '../../rules/entity.ts';
import { ancestorsOf } from '../../rules/lineage.ts';
import { statementsAfter } from '../order.ts';
import type { CatalogEvent, SourceRecord } from '../schemas/events.ts';
import { asLogged } from '../state/as-logged.ts';
import { difference, statementEvents } from '../state/evolve.ts';
import { membersOf } from '../state/merged.ts';
import { PendingState } from '../state/pending.ts';
import type { CatalogState } from '../state/view.ts';
import type { NewId } from './decision.ts';

/** What holds of a manifestation's content whichever work that is. */
export const OF_THE_CONTENT = [
  'language',
  'content',
  'contributor',
  'edition',
  'subtitle-language',
];

export function newEntity(type: EntityType, values: Value[], newId: NewId): Entity {
  return { id: newId(), type, statements: statementsAfter([], values, newId) };
}

/** What these records supplied to an entity, and its statements of the elements in `always`. */
export function suppliedTo(
  entity: Entity,
  records: readonly SourceRecord[],
  always: readonly string[] = [],
): Value[] {
  const supplied = new Set(records.flatMap((one) => one.supplied.map((s) => s.statement)));
  return entity.statements
    .filter(({ id, element }) => supplied.has(id) || always.includes(element))
    .map(valueOf);
}

/** The work and the expression that an `embodies` link leads to, whatever title is between. */
export function embodiedBy(
  view: CatalogState,
  target = '',
): { work?: Entity; expression?: Entity } {
  const parent = view.entity(target);
  const [work, expression] = parent ? [...ancestorsOf(parent, view.entity), parent] : [];
  return work?.type === 'work' && expression ? { work, expression } : {};
}

/**
 * Moves the link of every manifestation that is merged into this one too, so that each is in its
 * place if it comes back. An expression or title that is left with nothing under it goes.
 */
export function moveEdition(
  view: CatalogState,
  manifestation: string,
  { from, to }: { from: string; to: string },
): CatalogEvent[] {
  const pending = new PendingState(view);
  const left = new Set<string>();
  for (const member of membersOf(view, manifestation)) {
    for (const link of statementsOf(view.logged(member)!, 'embodies')) {
      if (embodiedBy(view, link.target).expression?.id !== from) continue;
      left.add(link.target!);
      pending.apply(statementEvents(member, link, { ...link, target: to }));
    }
  }
  for (const id of [...left, from]) {
    const level = pending.entity(id);
    const removable = level && isOneOf(['expression', 'title-manifestation'], level.type);
    if (removable && pending.linkers(id).length === 0)
      pending.apply(asLogged(pending, difference(level, undefined)));
  }
  return pending.events;
}
