import { PendingState } from '../../events/state/pending.ts';
import { Refusal } from '../../events/refusal.ts';
import type { ChangeRequest } from '../../events/schemas/requests.ts';
import type { EntityEvent } from '../../events/schemas/events.ts';
import { Headings } from '../../rules/headings/index.ts';
import type { Proposal, ProposalAnswer, Proposals } from '../answers/history.ts';
import { allOf, sql, type Sql } from '../database/sql.ts';
import { differencesOf } from './differences.ts';
import { beforeCursor, pageByPosition, type Paging } from './paging.ts';
import { referenceTo, type Reader } from './reader.ts';
import { visibilityOf } from './visibility.ts';
import { rewriteEntityEvent, rewriteRequest } from '../../events/privacy/rewrite.ts';

const MOST_DIFFERENCES = 20;

interface Row extends Pick<Proposal, 'id' | 'position' | 'reason' | 'state'> {
  request: string;
  subjects: string;
  outline: string;
  outcome: string | null;
}

const rowsWhere = ({ db }: Reader, condition: Sql, limit = 1): Row[] =>
  db.rows(sql`SELECT * FROM proposals WHERE ${condition} ORDER BY position DESC LIMIT ${limit}`);

function described(reader: Reader, { request, subjects, outline, outcome, ...row }: Row): Proposal {
  const { at, authors, summary } = reader.change(row.id)!;
  const closing = outcome === null ? undefined : reader.change(outcome)!;
  const then = reader.headingsAt(row.position);
  return {
    ...row,
    at,
    authors,
    summary,
    action: (JSON.parse(request) as ChangeRequest).action,
    entities: (JSON.parse(subjects) as string[])
      .slice(0, MOST_DIFFERENCES)
      .flatMap((id) => then.entity(id) ?? [])
      .map((entity) => referenceTo(entity, then)),
    authority: reader.db.row(
      sql`SELECT batch, reach FROM authority_proposals WHERE id = ${row.id}`,
    ),
    outcome: closing && {
      by: closing.approvedBy ?? closing.authors[0]!,
      at: closing.at,
      ...(row.state === 'approved' ? { change: closing.id } : { summary: closing.summary }),
    },
  };
}

export function proposalOf(reader: Reader, id: string): ProposalAnswer {
  const [row] = rowsWhere(reader, sql`id = ${id}`);
  if (!row) throw new Refusal('not-found', 'There is no such proposal.');
  const visibility = visibilityOf(reader);
  const outline = (JSON.parse(row.outline) as EntityEvent[]).map((event) =>
    rewriteEntityEvent(event, visibility),
  );
  const proposed = new PendingState(reader.at(row.position), outline);
  const [was, now] = [
    reader.headingsAt(row.position),
    new Headings((one) => visibility.entity(proposed.entity(one))),
  ];
  return {
    ...described(reader, row),
    request: rewriteRequest(JSON.parse(row.request) as ChangeRequest, visibility),
    differences: differencesOf(reader, proposed.named.slice(0, MOST_DIFFERENCES), was, now),
  };
}

/** The open proposal that asks for just this, if any. */
export function proposalFor(reader: Reader, request: ChangeRequest): string | undefined {
  return rowsWhere(reader, sql`state = 'open' AND request = ${JSON.stringify(request)}`)[0]?.id;
}

export interface ProposalsQuery extends Paging {
  state?: Proposal['state'] | undefined;
  entity?: string | undefined;
  /** Only those that authority records raised, or only the others. */
  authority?: boolean | undefined;
  /** Only those that one import raised. */
  batch?: string | undefined;
}

export function proposalsOf(reader: Reader, query: ProposalsQuery): Proposals {
  const { state, entity, authority, batch, limit } = query;
  const condition = allOf(
    state && sql`state = ${state}`,
    entity && sql`${entity} IN (SELECT value FROM json_each(subjects))`,
    authority !== undefined && sql`(id IN (SELECT id FROM authority_proposals)) = ${+authority}`,
    batch && sql`id IN (SELECT id FROM authority_proposals WHERE batch = ${batch})`,
  );
  const rows = rowsWhere(reader, allOf(condition, beforeCursor(query)), limit + 1);
  const { items, next } = pageByPosition(rows, query);
  return {
    total: reader.db.value(sql`SELECT count(*) FROM proposals WHERE ${condition}`)!,
    proposals: items.map((row) => described(reader, row)),
    next,
  };
}
