// Sets of entities, as their row numbers. Each operation takes time in proportion to its sets.
import type { Db } from '../database/db.ts';
import { sql, type Sql } from '../database/sql.ts';

/** No number comes twice, and their order means nothing. */
export type Members = Int32Array;

export const NONE: Members = new Int32Array();

let [marks, mark] = [new Uint8Array(1024), 0];

/**
 * Collects distinct numbers. All instances share one table of marks, so only the newest is valid.
 */
export class SetBuilder {
  private found: Int32Array;
  private size = 0;

  constructor(members: Members = NONE) {
    if (++mark > 255) [marks, mark] = [marks.fill(0), 1];
    this.found = new Int32Array(64 + members.length);
    this.addAll(members);
  }

  has(n: number): boolean {
    return marks[n] === mark;
  }

  add(n: number): void {
    if (n >= marks.length) marks = grown(marks, n);
    if (marks[n] === mark) return;
    marks[n] = mark;
    if (this.size === this.found.length) this.found = grown(this.found, 4 * this.size);
    this.found[this.size++] = n;
  }

  addAll(members: Members): void {
    for (let i = 0; i < members.length; i++) this.add(members[i]!);
  }

  get members(): Members {
    return this.found.subarray(0, this.size);
  }
}

/** A copy with room for an index, and some to spare. */
export function grown<Numbers extends Int32Array | Uint8Array>(
  old: Numbers,
  index: number,
): Numbers {
  const larger = new (old.constructor as new (length: number) => Numbers)(
    index + 1024 + (index >> 2),
  );
  larger.set(old);
  return larger;
}

/** Several times as fast as a typed array's own `filter`. */
export function filterSet(members: Members, keep: (n: number) => boolean): Members {
  const kept = new Int32Array(members.length);
  let size = 0;
  for (let i = 0; i < members.length; i++) if (keep(members[i]!)) kept[size++] = members[i]!;
  return kept.subarray(0, size);
}

export function union(...sets: Members[]): Members {
  const [first = NONE, ...others] = sets.filter(({ length }) => length > 0);
  if (others.length === 0) return first;
  const all = new SetBuilder(first);
  for (const set of others) all.addAll(set);
  return all.members;
}

export function intersection(...sets: Members[]): Members {
  return sets
    .toSorted((a, b) => a.length - b.length)
    .reduce((fewer, more) => {
      const among = new SetBuilder(fewer);
      return fewer.length === 0 ? fewer : filterSet(more, (n) => among.has(n));
    });
}

export function without(members: Members, others: Members): Members {
  const among = new SetBuilder(others);
  return others.length === 0 ? members : filterSet(members, (n) => !among.has(n));
}

/** What a query for one column of row numbers finds, with any repeats. */
export function selectMembers(db: Db, query: Sql): Members {
  const list = db.value<string | null>(sql`WITH found (n) AS (${query})
    SELECT group_concat(n) FROM found`);
  return new Int32Array(JSON.parse(`[${list ?? ''}]`) as number[]);
}

/** A query for these numbers. */
export function membersQuery(members: Members): Sql {
  return sql`SELECT value FROM json_each(${`[${members.join()}]`})`;
}
