import { inOrder, sameStatement, type Entity, type Statement } from '../../rules/entity.ts';
import type {
  CatalogEvent,
  EntityEvent,
  MergeEvent,
  Merger,
  RecordEvent,
} from '../schemas/events.ts';

/** An entity as its own events leave it, before any merge is resolved. */
export interface LoggedEntity extends Entity {
  merger?: Merger;
  protected?: true;
}

export type StatementEvent = Extract<EntityEvent, { type: `statement-${string}` }>;

export const isEntityEvent = (event: CatalogEvent): event is EntityEvent => 'entity' in event;
export const isRecordEvent = (event: CatalogEvent): event is RecordEvent => 'record' in event;
export const isMergeEvent = (event: CatalogEvent): event is MergeEvent => 'into' in event;
export const isStatementEvent = (event: CatalogEvent): event is StatementEvent =>
  event.type.startsWith('statement-');

/** The entity after an event. Undefined stands for one that does not exist. */
export function evolve(
  entity: LoggedEntity | undefined,
  event: EntityEvent,
): LoggedEntity | undefined {
  if (event.type === 'entity-created') {
    return { id: event.entity, type: event.entityType, statements: inOrder(event.statements) };
  }
  if (event.type === 'entity-deleted' || !entity) return undefined;
  if (isStatementEvent(event)) {
    const { before, after } = sidesOf(event);
    const others = entity.statements.filter(({ id }) => id !== before?.id);
    return { ...entity, statements: after ? inOrder([...others, after]) : others };
  }
  if (isMergeEvent(event)) {
    const { type, version, entity: id, ...merger } = event;
    return { ...entity, merger: type === 'entity-merged' ? merger : undefined };
  }
  return { ...entity, protected: event.type === 'heading-protected' || undefined };
}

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
  'entity-merged': 'entity-unmerged',
  'entity-unmerged': 'entity-merged',
  'heading-protected': 'heading-unprotected',
  'heading-unprotected': 'heading-protected',
} as const;

export function invert<Event extends EntityEvent | RecordEvent>(
  event: Event,
): Event extends EntityEvent ? EntityEvent : RecordEvent;
export function invert(event: EntityEvent | RecordEvent): CatalogEvent {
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

export function unmerged(entity: string, merger: Merger): EntityEvent {
  return { type: 'entity-unmerged', version: 1, entity, ...merger };
}

/** The events that take an entity away whole, so that their inverse brings all of it back. */
export function erased(entity: LoggedEntity): EntityEvent[] {
  const { id, merger } = entity;
  return [
    ...(merger ? [unmerged(id, merger)] : []),
    ...(entity.protected ? [{ type: 'heading-unprotected', version: 1, entity: id } as const] : []),
    invert(created(entity)),
  ];
}

/** The same for many events, without copying the entity's statements for each. */
export function evolveAll(
  entity: LoggedEntity | undefined,
  events: readonly EntityEvent[],
): LoggedEntity | undefined {
  if (!entity || events.length < 2 || !events.every(isStatementEvent))
    return events.reduce(evolve, entity);
  const [removed, added] = [new Set<string>(), new Map<string, Statement>()];
  for (const { before, after } of events.map(sidesOf)) {
    if (before && !added.delete(before.id)) removed.add(before.id);
    if (after) added.set(after.id, after);
  }
  const others = entity.statements.filter(({ id }) => !removed.has(id));
  return {
    ...entity,
    statements: added.size > 0 ? inOrder([...others, ...added.values()]) : others,
  };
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
