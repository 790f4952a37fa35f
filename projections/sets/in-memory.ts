import type { Step } from '../../rules/displays/arrays.ts';
import { ENTITY_TYPES, type EntityType } from '../../rules/entity.ts';
import type { Db } from '../database/db.ts';
import type { Limits, Tallies } from './limits.ts';
import { typeCode, type Columns } from './columns.ts';
import { SetBuilder, filterSet, type Members } from './members.ts';
import { PostingsCache } from './postings-cache.ts';
import type { Relation } from './relation.ts';
import type { Sets, WordIndex, WorkContents } from './sets.ts';
import { LimitFilter } from './limit-filter.ts';

/** Ranks are counted in buckets of 2 to this power, to find the first without sorting. */
const BUCKET_BITS = 7;

function forth(relation: Relation, from: Members, codes?: Uint8Array): Members {
  const [{ start, end, sole, key, code }, found] = [relation, new SetBuilder()];
  for (let i = 0; i < from.length; i++) {
    const n = from[i]!;
    if (!codes && sole[n]) found.add(sole[n]);
    else {
      for (let row = start[n]!, stop = end[n]!; row < stop; row++) {
        if (!codes || codes[code[row]!]) found.add(key[row]!);
      }
    }
  }
  return found.members;
}

function back(relation: Relation, from: Members, codes: Uint8Array): Members {
  const [{ last, next, owner, code, coded }, found] = [relation, new SetBuilder()];
  const bits = codes.reduce((all, wanted, one) => all | (wanted << one), 0);
  for (let i = 0; i < from.length; i++) {
    if ((coded[from[i]!]! & bits) === 0) continue;
    for (let row = last[from[i]!]!; row > 0; row = next[row]!) {
      if (codes[code[row]!] && owner[row]) found.add(owner[row]!);
    }
  }
  return found.members;
}

/**
 * Answers from columns that are up to date with the projections, in nanoseconds for each entity.
 */
export class SetsInMemory implements Sets {
  private readonly postings: PostingsCache;

  constructor(
    private readonly db: Db,
    readonly columns: Columns,
    leastRemembered?: number,
  ) {
    this.postings = new PostingsCache(db, columns, leastRemembered);
  }

  matching(index: WordIndex, match: string): Members {
    return this.postings.matching(index, match);
  }

  remembered(name: string, find: () => Members): Members {
    return this.postings.remembered(name, find);
  }

  ofType(type: EntityType): Members {
    const [found, { types }, code] = [new SetBuilder(), this.columns, typeCode(type)];
    for (let n = 0; n < types.length; n++) if (types[n] === code) found.add(n);
    return found.members;
  }

  typed(members: Members, wanted: readonly EntityType[] = ENTITY_TYPES): Members {
    const { types } = this.columns;
    const bits = wanted.reduce((all, type) => all | (1 << typeCode(type)), 0);
    const kept = new Int32Array(members.length);
    let size = 0;
    // Most searches pass every match through here, so it has no branch to mispredict.
    for (let i = 0; i < members.length; i++) {
      kept[size] = members[i]!;
      size += (bits >> types[members[i]!]!) & 1;
    }
    return kept.subarray(0, size);
  }

  step(from: Members, step: Step): Members {
    const { links, linkKinds, placements } = this.columns;
    if (from.length === 0) return from;
    if (step.way === 'works') return forth(placements, from);
    const { elements, only, except } = step;
    const codes = Uint8Array.from(linkKinds.values, ([element, role]) =>
      Number(
        elements.includes(element) && (only?.includes(role) ?? true) && !except?.includes(role),
      ),
    );
    return (step.way === 'back' ? back : forth)(links, from, codes);
  }

  under(members: Members, works: Members): Members {
    const [{ start, end, key }, among] = [this.columns.placements, new SetBuilder(works)];
    return filterSet(members, (n) => {
      for (let row = start[n]!; row < end[n]!; row++) if (among.has(key[row]!)) return true;
      return false;
    });
  }

  having(limits: Limits): Members {
    return new LimitFilter(this.db, this.columns, limits).having();
  }

  meeting(works: Members, limits: Limits): Members {
    return new LimitFilter(this.db, this.columns, limits).meeting(works);
  }

  tally(works: Members, limits: Limits): Tallies {
    return new LimitFilter(this.db, this.columns, limits).tally(works);
  }

  weights(members: Members): Int32Array {
    const [placed, linked] = [this.columns.placements.living, this.columns.links.living];
    const weights = new Int32Array(members.length);
    for (let i = 0; i < members.length; i++)
      weights[i] = placed[members[i]!]! + linked[members[i]!]!;
    return weights;
  }

  contentsOf(work: number): WorkContents {
    const { placements, types, terms } = this.columns;
    const [{ last, next, owner, code }, edition] = [placements, typeCode('manifestation')];
    const counts = new Map<number, number>();
    let [editions, previous] = [0, 0];
    for (let row = last[work]!; row > 0; row = next[row]!) {
      if (!owner[row]) continue;
      // An owner's rows stand together.
      if (owner[row] !== previous && types[owner[row]!] === edition) editions++;
      previous = owner[row]!;
      counts.set(code[row]!, (counts.get(code[row]!) ?? 0) + 1);
    }
    return {
      editions,
      placed: [...counts].map(([one, count]) => ({ terms: terms.values[one]!, count })),
    };
  }

  shortlist(members: Members, count: number): Members {
    if (members.length <= count) return members;
    const { ranks } = this.columns;
    const buckets = new Int32Array((ranks.length >> BUCKET_BITS) + 1);
    for (let i = 0; i < members.length; i++) {
      const rank = ranks[members[i]!]!;
      if (rank > 0) buckets[rank >> BUCKET_BITS]!++;
    }
    let beyond = 0;
    for (let found = 0; found < count && beyond < buckets.length;) found += buckets[beyond++]!;
    // One that has no rank may file anywhere.
    return filterSet(members, (n) => ranks[n]! >> BUCKET_BITS < beyond);
  }
}
