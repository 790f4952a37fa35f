// One page of a set of entities, in filing order.
import { captionOf } from '../../rules/displays/captions.ts';
import { compareText, isOneOf, LEVEL_TYPES, textOf } from '../../rules/entity.ts';
import { inForenameOrder } from '../../rules/headings/creators.ts';
import type { Result, Results } from '../answers.ts';
import { allOf, sql, type Sql } from '../sql.ts';
import type { Order } from '../views/entries.ts';
import type { Stored } from '../views/view.ts';
import { anyLimit, countLimits, within, type Limits } from './limits.ts';
import { numberIn, type Paging } from './paging.ts';
import { worksUnder } from './paths.ts';
import { referenceTo, type Reader } from './reader.ts';

export interface Listing extends Paging, Limits {
  order?: Order | undefined;
  /** Whether to count the terms by which the list can be limited. */
  counts?: boolean | undefined;
  /** A set of entities that go ahead of the rest. */
  leading?: Sql | undefined;
}

/** Up to this many headings are filed as they read in the reader's language. */
const MOST_REFILED = 1000;

function countUnder(reader: Reader, entity: Stored): number | undefined {
  if (!isOneOf(LEVEL_TYPES, entity.type)) {
    return reader.db.value(sql`SELECT count(*) FROM (${worksUnder(entity)})`);
  }
  if (entity.type !== 'work') return undefined;
  return reader.db.value(sql`SELECT count(DISTINCT entity) FROM placements JOIN headings h
    ON h.n = entity WHERE work = ${entity.n} AND h.type = 'manifestation'`);
}

export function resultFor(reader: Reader, id: string): Result {
  const entity = reader.required(id);
  const reference = referenceTo(entity, reader.headings);
  if (entity.type === 'expression') {
    const { label, detail } = captionOf(entity, reader);
    return { ...reference, detail: [label, detail].filter(Boolean).join(' · ') };
  }
  return { ...reference, scheme: textOf(entity, 'scheme'), count: countUnder(reader, entity) };
}

function refiled(
  reader: Reader,
  rows: { id: string; behind: number }[],
  order: Order | undefined,
): string[] {
  const keyOf = (id: string): string => {
    const [entity, heading] = [reader.required(id), reader.of(id)!];
    const direct = order === 'forename' && entity.type === 'person';
    return (direct ? inForenameOrder(entity, heading) : heading).filing;
  };
  const keyed = rows.map(({ id, behind }) => ({ id, key: behind + keyOf(id) }));
  return keyed.sort((a, b) => compareText(a.key, b.key)).map(({ id }) => id);
}

/** Lists the entities whose row of `headings`, named `h`, meets a condition. */
export function list(reader: Reader, condition: Sql, listing: Listing): Results {
  const { db } = reader;
  const limited = sql`EXISTS (SELECT 1 FROM placements own JOIN placements p USING (work)
    WHERE own.entity = h.n AND ${within(listing)})`;
  const members = sql`FROM headings h WHERE ${allOf(condition, anyLimit(listing) && limited)}`;
  const total = db.value<number>(sql`SELECT count(*) ${members}`)!;

  const key = listing.order === 'forename' ? sql`coalesce(forename, filing)` : sql`filing`;
  const behind = listing.leading ? sql`n NOT IN (${listing.leading})` : sql`+FALSE`;
  const inOrder = sql`SELECT id, ${behind} AS behind ${members} ORDER BY behind, ${key}, heading, id`;
  const start = numberIn(listing.cursor) ?? 0;
  const end = start + listing.limit;
  const ids =
    reader.preference && total <= MOST_REFILED
      ? refiled(reader, db.rows(inOrder), listing.order).slice(start, end)
      : db.column<string>(sql`${inOrder} LIMIT ${listing.limit} OFFSET ${start}`);

  const works = sql`p.work IN (SELECT work FROM placements
    WHERE entity IN (SELECT n FROM headings h WHERE ${condition}))`;
  return {
    total,
    results: ids.map((id) => resultFor(reader, id)),
    next: end < total ? String(end) : null,
    limits: listing.counts ? countLimits(reader, works, listing, 'work') : undefined,
  };
}
