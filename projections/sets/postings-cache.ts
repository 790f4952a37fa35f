import { LRUCache } from 'lru-cache';
import type { Db } from '../database/db.ts';
import { sql } from '../database/sql.ts';
import { lastRowNumber } from '../views/entities.ts';
import type { Columns } from './columns.ts';
import { membersQuery, selectMembers, union, without, type Members } from './members.ts';
import type { WordIndex } from './sets.ts';
import { matchQuery } from './stored.ts';

const LEAST_REMEMBERED = 2000;
const MOST_NUMBERS = 15_000_000;
/** Looking up one entity in a word index takes about as long as reading this many. */
const COST_OF_A_LOOK = 300;

interface Posting {
  members: Members;
  /** The length of `Columns.altered`, and the last row number, when it was read. */
  altered: number;
  last: number;
}

/**
 * Caches the entities that common words find, and corrects a word’s list for what has changed since.
 */
export class PostingsCache {
  private readonly known = new LRUCache<string, Posting>({
    maxSize: MOST_NUMBERS,
    sizeCalculation: ({ members }) => members.length + 1,
  });

  constructor(
    private readonly db: Db,
    private readonly columns: Columns,
    private readonly leastRemembered = LEAST_REMEMBERED,
  ) {}

  matching(index: WordIndex, match: string): Members {
    const [name, { db }] = [`${index} ${match}`, this];
    const members = this.corrected(this.known.get(name), index, match);
    if (members.length < this.leastRemembered) {
      this.known.delete(name);
      return members;
    }
    const last = lastRowNumber(db);
    this.known.set(name, { members, altered: this.columns.altered.length, last });
    return members;
  }

  /** A set that is worked out from others cannot be corrected, so any change outdates it. */
  remembered(name: string, find: () => Members): Members {
    const [known, altered] = [this.known.get(name), this.columns.altered.length];
    if (known?.altered === altered) return known.members;
    const members = find();
    if (members.length < this.leastRemembered) this.known.delete(name);
    else this.known.set(name, { members, altered, last: lastRowNumber(this.db) });
    return members;
  }

  private corrected(posting: Posting | undefined, index: WordIndex, match: string): Members {
    const [{ db, columns }, query] = [this, matchQuery(index, match)];
    if (!posting) return selectMembers(db, query);
    if (posting.altered === columns.altered.length) return posting.members;
    const { members, altered, last } = posting;
    const old = Int32Array.from(new Set(columns.altered.slice(altered).filter((n) => n <= last)));
    if (old.length * COST_OF_A_LOOK > members.length + LEAST_REMEMBERED)
      return selectMembers(db, query);
    return union(
      without(members, old),
      selectMembers(db, sql`${query} AND rowid IN (${membersQuery(old)})`),
      // FTS5 does not narrow by a bound that is not an integer, as JavaScript's numbers are not.
      selectMembers(db, sql`${query} AND rowid > CAST(${last} AS INTEGER)`),
    );
  }
}
