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
  /** For a bulk edit's words and a batch's warnings, which may quote any statement or record. */
  quotation?: (text: string, field: string) => string;
}

type OfStatements = Pick<Rewriter, 'statement' | 'quotation'>;

function withQuotations<Held extends object>(
  all: readonly Held[],
  fields: readonly string[],
  { quotation }: OfStatements,
): Held[] {
  return all.map((held, i) => {
    const entries = Object.entries(held).map(([key, value]: [string, unknown]) => {
      if (!quotation || !fields.includes(key)) return [key, value];
      const rewritten = (text: string, n: number): string => quotation(text, `${key}${i}_${n}`);
      return [
        key,
        Array.isArray(value) ? value.map(rewritten) : value && rewritten(value as string, 0),
      ];
    });
    return Object.fromEntries(entries) as Held;
  });
}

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
  if (request.action === 'bulk-edit') {
    const create = request.create?.map((one) => rewriteEntity(one, rewriter));
    const fields = ['text', 'find', 'replace', 'roles'];
    const operations = withQuotations(request.operations, fields, rewriter);
    return { ...request, operations, ...(create && { create }) };
  }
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
  if (event.type === 'batch-advanced' && event.request)
    return { ...event, request: rewriteRequest(event.request, rewriter) };
  if (event.type === 'batch-warned') {
    const fields = ['message', 'title', 'origin'];
    return { ...event, warnings: withQuotations(event.warnings, fields, rewriter) };
  }
  if (event.type !== 'change-proposed') return event;
  const outline = event.outline?.map((one) => rewriteEntityEvent(one, rewriter));
  return {
    ...event,
    request: rewriteRequest(event.request, rewriter),
    ...(outline && { outline }),
  };
}
