// Reaches every statement and record that an event holds, wherever it is nested.
import type { Statement } from '../../rules/entity.ts';
import type { CatalogEvent, Change, EntityEvent, SourceRecord } from '../schemas/events.ts';
import type { ChangeRequest } from '../schemas/requests.ts';
import {
  invert,
  isEntityEvent,
  isRecordEvent,
  isStatementEvent,
  sidesOf,
} from '../state/evolve.ts';

export interface Rewriter {
  statement: (statement: Statement, entity: string) => Statement;
  record: (record: SourceRecord) => SourceRecord;
}

type OfStatements = Pick<Rewriter, 'statement'>;

function rewriteEntity<Held extends { id: string; statements: Statement[] }>(
  entity: Held,
  { statement }: OfStatements,
): Held {
  return { ...entity, statements: entity.statements.map((one) => statement(one, entity.id)) };
}

export function rewriteEntityEvent(event: EntityEvent, { statement }: OfStatements): EntityEvent {
  const rewritten = (one: Statement): Statement => statement(one, event.entity);
  if ('statements' in event) return { ...event, statements: event.statements.map(rewritten) };
  if ('statement' in event) return { ...event, statement: rewritten(event.statement) };
  if (!('before' in event)) return event;
  return { ...event, before: rewritten(event.before), after: rewritten(event.after) };
}

/** The statements that an event adds, or changes into. */
export function statementsLeftBy(event: EntityEvent): Statement[] {
  if (event.type === 'entity-created') return event.statements;
  const after = isStatementEvent(event) && sidesOf(event).after;
  return after ? [after] : [];
}

/** The statements that an event removes or changes or, in a proposal, starts from. */
export function statementsFoundBy(event: CatalogEvent): Statement[] {
  if (event.type === 'change-proposed') {
    const edits = event.request.action === 'edit' ? event.request.edits : [];
    const outlined = (event.outline ?? []).flatMap(statementsFoundBy);
    return [...edits.flatMap(({ base }) => base?.statements ?? []), ...outlined];
  }
  return isEntityEvent(event) ? statementsLeftBy(invert(event)) : [];
}

/** The events of a change that alter entities or, in a proposal, would. */
export const entityEventsIn = ({ events }: Change): EntityEvent[] =>
  events.flatMap((event) => {
    if (event.type === 'change-proposed') return event.outline ?? [];
    return isEntityEvent(event) ? event : [];
  });

export function rewriteRequest(request: ChangeRequest, rewriter: OfStatements): ChangeRequest {
  if (request.action !== 'edit') return request;
  const edits = request.edits.map(({ base, edited }) => ({
    ...(base && { base: rewriteEntity(base, rewriter) }),
    edited: rewriteEntity(edited, rewriter),
  }));
  return { ...request, edits };
}

export function rewriteEvent(event: CatalogEvent, rewriter: Rewriter): CatalogEvent {
  if (isEntityEvent(event)) return rewriteEntityEvent(event, rewriter);
  if (isRecordEvent(event)) return { ...event, record: rewriter.record(event.record) };
  if (event.type !== 'change-proposed') return event;
  const outline = event.outline?.map((one) => rewriteEntityEvent(one, rewriter));
  return {
    ...event,
    request: rewriteRequest(event.request, rewriter),
    ...(outline && { outline }),
  };
}
