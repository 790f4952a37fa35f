import { sameStatement } from '../../../rules/entity.ts';
import {
  byId,
  difference,
  isStatementEvent,
  sidesOf,
  type LoggedEntity,
} from '../../state/evolve.ts';
import type { EntityEvent } from '../../schemas/events.ts';

/** Whether an entity is as an event expects to find it. */
export function eventApplies(entity: LoggedEntity | undefined, event: EntityEvent): boolean {
  if (event.type === 'entity-created') return entity === undefined;
  if (!entity) return false;
  if (isStatementEvent(event)) {
    const { before, after } = sidesOf(event);
    return sameStatement(byId(entity.statements).get((before ?? after)!.id), before);
  }
  const { merger } = entity;
  switch (event.type) {
    case 'entity-deleted': {
      const edits = difference(entity, { ...entity, statements: event.statements });
      return !merger && !entity.protected && edits.length === 0;
    }
    case 'entity-merged':
      return !merger;
    case 'entity-unmerged':
      return merger?.into === event.into && merger.consequent === event.consequent;
    default:
      return Boolean(entity.protected) === (event.type === 'heading-unprotected');
  }
}
