import { Refusal } from '../../events/refusal.ts';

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
