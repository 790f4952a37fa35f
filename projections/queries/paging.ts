import { Refusal } from '../../events/refusal.ts';
import { sql, type Sql } from '../database/sql.ts';

export interface Paging {
  limit: number;
  cursor?: string | undefined;
}

export function badCursor(): never {
  throw new Refusal('invalid', 'That cursor did not come from this list. Start again without it.');
}

/** The number that a cursor holds: an offset or a position. */
export function numberIn(cursor: string | undefined): number | undefined {
  if (cursor === undefined) return undefined;
  return /^\d{1,15}$/.test(cursor) ? Number(cursor) : badCursor();
}

export function pageOf<Item>(
  items: readonly Item[],
  { limit, cursor }: Paging,
): { items: Item[]; next: string | null } {
  const start = numberIn(cursor) ?? 0;
  const end = start + limit;
  return { items: items.slice(start, end), next: end < items.length ? String(end) : null };
}

/** For a list that runs from the newest, the condition that leaves out the pages already given. */
export function beforeCursor({ cursor }: Paging): Sql {
  return sql`position < ${numberIn(cursor) ?? Number.MAX_SAFE_INTEGER}`;
}

/** A page of such a list, from rows that were read with a limit one higher than the page's. */
export function pageByPosition<Row extends { position: number }>(
  rows: readonly Row[],
  { limit }: Paging,
): { items: Row[]; next: string | null } {
  const items = rows.slice(0, limit);
  return { items, next: rows.length > limit ? String(items.at(-1)!.position) : null };
}
