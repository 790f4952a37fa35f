// One page of a set of entities, in filing order.
import { captionOf } from '../../rules/displays/captions.ts';
import { compareText, isOneOf, LEVEL_TYPES, textOf } from '../../rules/entity.ts';
import { inForenameOrder } from '../../rules/headings/creators.ts';
import type { Result, Results } from '../answers/lists.ts';
import { intersection, membersQuery, NONE, without, type Members } from '../sets/members.ts';
import { sql } from '../database/sql.ts';
import type { Order } from '../views/entries.ts';
import type { Stored } from '../views/view.ts';
import { anyLimit, type Limits } from '../sets/limits.ts';
import { shownLimits } from './limits.ts';
import { numberIn, type Paging } from './paging.ts';
import { pathsToWorks, TO_WORKS, walkFrom } from './paths.ts';
import { referenceTo, type Reader } from './reader.ts';

export interface Listing extends Paging, Limits {
  order?: Order | undefined;
  /** Whether to count the terms by which the list can be limited. */
  counts?: boolean | undefined;
  /** A set of entities that go ahead of the rest. */
  leading?: Members | undefined;
}

/** Up to this many headings are filed as they read in the reader's language. */
const MOST_REFILED = 1000;

function countUnder(reader: Reader, entity: Stored): number | undefined {
  if (!isOneOf(LEVEL_TYPES, entity.type)) {
    return walkFrom(reader.sets, entity)(pathsToWorks(entity)).length;
  }
  if (entity.type !== 'work') return undefined;
  return reader.sets.contentsOf(entity.n).editions;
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

function refiled(reader: Reader, ids: string[], order: Order | undefined): string[] {
  const keyOf = (id: string): string => {
    const [entity, heading] = [reader.required(id), reader.of(id)!];
    const direct = order === 'forename' && entity.type === 'person';
    return (direct ? inForenameOrder(entity, heading) : heading).filing;
  };
  const keyed = ids.map((id) => ({ id, key: keyOf(id) }));
  return keyed.sort((a, b) => compareText(a.key, b.key)).map(({ id }) => id);
}

/** The ids from one place in filing order up to another. */
function filed(
  reader: Reader,
  members: Members,
  [start, end]: [number, number],
  order?: Order,
): string[] {
  if (end <= start || start >= members.length) return [];
  const key = order === 'forename' ? sql`coalesce(forename, filing)` : sql`filing`;
  const candidates = order === 'forename' ? members : reader.sets.shortlist(members, end);
  return reader.db.column(sql`SELECT id FROM headings WHERE n IN (${membersQuery(candidates)})
    ORDER BY ${key}, heading, id LIMIT ${end - start} OFFSET ${start}`);
}

function withinLimits({ sets }: Reader, all: Members, limits: Limits, works: Members): Members {
  return anyLimit(limits) ? sets.under(all, sets.meeting(works, limits)) : all;
}

/** All the members of a list, and not one page of it. */
export const limitedTo = (reader: Reader, all: Members, limits: Limits): Members =>
  withinLimits(reader, all, limits, anyLimit(limits) ? reader.sets.step(all, TO_WORKS) : NONE);

/** Lists a set of entities, each of which has a heading. */
export function list(reader: Reader, all: Members, listing: Listing): Results {
  const [{ sets }, { order, leading = NONE }] = [reader, listing];
  const works = anyLimit(listing) || listing.counts ? sets.step(all, TO_WORKS) : NONE;
  const members = withinLimits(reader, all, listing, works);
  const total = members.length;
  const start = numberIn(listing.cursor) ?? 0;
  const end = start + listing.limit;

  const [first, rest] = [intersection(members, leading), without(members, leading)];
  const whole = (run: Members): string[] =>
    refiled(reader, filed(reader, run, [0, total], order), order);
  const ids =
    reader.preference && total <= MOST_REFILED
      ? [first, rest].flatMap(whole).slice(start, end)
      : [
          ...filed(reader, first, [start, end], order),
          ...filed(reader, rest, [Math.max(start - first.length, 0), end - first.length], order),
        ];
  return {
    total,
    results: ids.map((id) => resultFor(reader, id)),
    next: end < total ? String(end) : null,
    limits: listing.counts ? shownLimits(reader, sets.tally(works, listing), listing) : undefined,
  };
}
