// Which changes are suppressed, by whom and why.
import { entityEventsIn, statementsLeftBy } from '../../events/privacy/rewrite.ts';
import type { Change, EntityEvent } from '../../events/schemas/events.ts';
import type { Suppression, Suppressions } from '../answers/privacy.ts';
import type { Db } from '../database/db.ts';
import { sql } from '../database/sql.ts';
import type { Snapshot } from '../state/snapshot.ts';
import { touchedBy } from '../views/history.ts';
import { suppressedTextsWhere, type SuppressedText } from '../views/suppressions.ts';
import { beforeCursor, pageByPosition, type Paging } from './paging.ts';

interface Row {
  change: string;
  position: number;
  batch: string | null;
}

function described(view: Snapshot, { position, batch }: Row): Suppression {
  const { id, at, authors, summary } = view.changeAt(position)!;
  return { id, at, by: authors[0]!, reason: summary, batch: batch ?? undefined };
}

/** A change, comment or proposal, with its suppression if it has one. */
export function withSuppression<Shown extends { id: string }>(view: Snapshot, shown: Shown): Shown {
  const row = view.db.row<Row>(sql`SELECT * FROM suppressions WHERE change = ${shown.id}`);
  return row ? { ...shown, suppression: described(view, row) } : shown;
}

/** The suppressions that stand, newest first, each with the change that it names first. */
export function suppressionsOf(view: Snapshot, paging: Paging): Suppressions {
  const rows = view.db.rows<Row>(sql`SELECT change, position, batch, min(rowid) FROM suppressions
    WHERE ${beforeCursor(paging)} GROUP BY position ORDER BY position DESC
    LIMIT ${paging.limit + 1}`);
  const { items, next } = pageByPosition(rows, paging);
  const suppressions = items.map((row) => {
    const { id, kind, summary } = view.change(row.change)!;
    const said = view.db.value<string | null>(sql`SELECT text FROM comments WHERE id = ${id}`);
    return { ...described(view, row), change: { id, kind, summary: said ?? summary } };
  });
  return { suppressions, next };
}

/** A suppressed change and its proposals. Each change of a batch stands alone. */
export function suppressedWith(db: Db, change: string): string[] {
  return db.column(sql`SELECT ${change} UNION SELECT change FROM suppressions WHERE position =
    (SELECT position FROM suppressions WHERE change = ${change} AND batch IS NULL)`);
}

/**
 * For a proposal, the change that carried it out. For a change, the proposals that asked for it,
 * or had earlier asked for one of its texts in the same entity.
 */
export function proposalsBehind({ db }: Snapshot, change: Change, position: number): string[] {
  if (change.kind === 'proposal')
    return db.column(sql`SELECT outcome FROM proposals
      WHERE id = ${change.id} AND state = 'approved'`);
  const leftBy = (events: EntityEvent[]): string[] =>
    events.flatMap((event) =>
      statementsLeftBy(event).flatMap(({ text }) => (text ? `${event.entity} ${text}` : [])),
    );
  const brought = new Set(change.kind === 'revert' ? [] : leftBy(entityEventsIn(change)));
  const earlier = db.rows<{ id: string; outline: string }>(
    sql`SELECT id, outline FROM proposals WHERE position < ${position} AND state != 'approved'`,
  );
  const alike = earlier.filter(({ outline }) =>
    leftBy(JSON.parse(outline) as EntityEvent[]).some((one) => brought.has(one)),
  );
  return [change.proposal ?? [], ...alike.map(({ id }) => id)].flat();
}

/** The texts that are hidden in an entity: all of them, or those of one suppression. */
export function textsHiddenIn(db: Db, entity: string, by?: number): SuppressedText[] {
  return suppressedTextsWhere(db, sql`entity = ${entity} AND until = coalesce(${by}, until)`);
}

/** The entities that the changes of one suppression touched, unless they are a whole batch. */
export function touchedBySuppressed({ db }: Snapshot, position: number): string[] {
  const positions = db.column<number>(sql`SELECT c.position FROM suppressions s
    JOIN changes c ON c.id = s.change WHERE s.position = ${position} AND s.batch IS NULL`);
  return positions.flatMap((one) => touchedBy(db, one));
}
