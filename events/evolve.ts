import { inOrder, sameStatement, type Entity, type Statement } from '../rules/entity.ts';
import type { CatalogEvent, EntityEvent } from './schemas.ts';

export function isEntityEvent(event: CatalogEvent): event is EntityEvent {
  return 'entity' in event;
}

/** The entity after an event. Undefined stands for one that does not exist. */
export function evolve(entity: Entity | undefined, event: EntityEvent): Entity | undefined {
  if (event.type === 'entity-created') {
    return { id: event.entity, type: event.entityType, statements: inOrder(event.statements) };
  }
  if (event.type === 'entity-deleted' || !entity) return undefined;
  const { before, after } = sidesOf(event);
  const others = entity.statements.filter(({ id }) => id !== before?.id);
  return { ...entity, statements: after ? inOrder([...others, after]) : others };
}

type StatementEvent = Extract<EntityEvent, { type: `statement-${string}` }>;

/** The statement that an event expects to find, and the one that it leaves. */
export function sidesOf(event: StatementEvent): { before?: Statement; after?: Statement } {
  if (event.type === 'statement-changed') return event;
  return event.type === 'statement-added'
    ? { after: event.statement }
    : { before: event.statement };
}

const OPPOSITES = {
  'entity-created': 'entity-deleted',
  'entity-deleted': 'entity-created',
  'statement-added': 'statement-removed',
  'statement-removed': 'statement-added',
  'record-imported': 'record-withdrawn',
  'record-withdrawn': 'record-imported',
} as const;

export function invert<Event extends CatalogEvent>(
  event: Event,
): Event extends EntityEvent ? EntityEvent : CatalogEvent;
export function invert(event: CatalogEvent): CatalogEvent {
  if (event.type === 'statement-changed') {
    return { ...event, before: event.after, after: event.before };
  }
  return { ...event, type: OPPOSITES[event.type] } as CatalogEvent;
}

export function statementEvents(
  entity: string,
  before: Statement | undefined,
  after: Statement | undefined,
): EntityEvent[] {
  const common = { version: 1, entity } as const;
  if (sameStatement(before, after)) return [];
  if (before && after) return [{ type: 'statement-changed', ...common, before, after }];
  if (before) return [{ type: 'statement-removed', ...common, statement: before }];
  return after ? [{ type: 'statement-added', ...common, statement: after }] : [];
}

export function created({ id, type, statements }: Entity): EntityEvent {
  return { type: 'entity-created', version: 1, entity: id, entityType: type, statements };
}

export function byId(statements: readonly Statement[] = []): Map<string, Statement> {
  return new Map(statements.map((statement) => [statement.id, statement]));
}

/** The events that turn one state of an entity into another. */
export function difference(before: Entity | undefined, after: Entity | undefined): EntityEvent[] {
  if (!before) return after ? [created(after)] : [];
  if (!after) return [invert(created(before))];
  const [old, now] = [byId(before.statements), byId(after.statements)];
  const ids = new Set([...old.keys(), ...now.keys()]);
  return [...ids].flatMap((id) => statementEvents(after.id, old.get(id), now.get(id)));
}
