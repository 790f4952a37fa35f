import type { Step } from '../../rules/displays/arrays.ts';
import type { EntityType } from '../../rules/entity.ts';
import type { Db } from '../database/db.ts';
import { tallyPlacements, limitsCondition, type Limits, type Tallies } from './limits.ts';
import { allOf, sql, Sql } from '../database/sql.ts';
import {
  SetBuilder,
  membersQuery,
  NONE,
  selectMembers,
  filterSet,
  type Members,
} from './members.ts';
import type { Terms } from './dictionary.ts';
import type { Sets, WordIndex, WorkContents } from './sets.ts';

export function matchQuery(index: WordIndex, match: string): Sql {
  const table = new Sql(index);
  return sql`SELECT rowid FROM ${table} WHERE ${table} MATCH ${match}`;
}

export function stepQuery(from: Sql, step: Step): Sql {
  if (step.way === 'works') return sql`SELECT work FROM placements WHERE entity IN (${from})`;
  const links = allOf(
    sql`element IN (${step.elements})`,
    step.only && sql`role IN (${step.only})`,
    step.except && sql`role NOT IN (${step.except})`,
  );
  return step.way === 'back'
    ? sql`SELECT source FROM links WHERE target IN (${from}) AND ${links}`
    : sql`SELECT target FROM links WHERE source IN (${from}) AND ${links}`;
}

export class SetTooLarge extends Error {}

/** Answers from SQLite alone. It needs no preparation, and is slow on sets of many thousands. */
export class StoredSets implements Sets {
  /** Given a set of more than `most`, it throws `TooWide`. */
  constructor(
    private readonly db: Db,
    private readonly most = Infinity,
  ) {}

  private bounded(members: Members): Members {
    if (members.length > this.most) throw new SetTooLarge();
    return members;
  }

  private from(members: Members, query: (set: Sql) => Sql): Members {
    if (members.length === 0) return NONE;
    return new SetBuilder(selectMembers(this.db, query(membersQuery(this.bounded(members)))))
      .members;
  }

  matching(index: WordIndex, match: string): Members {
    return selectMembers(this.db, matchQuery(index, match));
  }

  ofType(type: EntityType): Members {
    return selectMembers(this.db, sql`SELECT n FROM headings WHERE type = ${type}`);
  }

  typed(members: Members, types?: readonly EntityType[]): Members {
    const typed = allOf(types && sql`type IN (${types})`);
    return this.from(
      members,
      (set) => sql`SELECT n FROM headings WHERE n IN (${set}) AND ${typed}`,
    );
  }

  step(from: Members, step: Step): Members {
    return this.from(from, (set) => stepQuery(set, step));
  }

  under(members: Members, works: Members): Members {
    const placed = this.from(
      works,
      (set) => sql`SELECT entity FROM placements WHERE work IN (${set})`,
    );
    const among = new SetBuilder(placed);
    return filterSet(members, (n) => among.has(n));
  }

  having(limits: Limits): Members {
    return selectMembers(
      this.db,
      sql`SELECT DISTINCT entity FROM placements p WHERE ${limitsCondition(limits)}`,
    );
  }

  meeting(works: Members, limits: Limits): Members {
    return this.from(
      works,
      (set) =>
        sql`SELECT work FROM placements p WHERE work IN (${set}) AND ${limitsCondition(limits)}`,
    );
  }

  tally(works: Members, limits: Limits): Tallies {
    return tallyPlacements(
      this.db,
      sql`p.work IN (${membersQuery(this.bounded(works))})`,
      limits,
      'work',
    );
  }

  weights(members: Members): Int32Array {
    return Int32Array.from(
      this.db.column<number>(sql`SELECT (SELECT count(*) FROM placements WHERE work = value)
        + (SELECT count(*) FROM links WHERE target = value)
        FROM (${membersQuery(this.bounded(members))})`),
    );
  }

  contentsOf(work: number): WorkContents {
    const editions = this.db.value<number>(sql`SELECT count(DISTINCT entity) FROM placements
      JOIN headings ON n = entity WHERE work = ${work} AND type = 'manifestation'`)!;
    const rows = this.db.rows<{ terms: string; count: number }>(sql`
      SELECT json_array(language, content, carrier, year) AS terms, count(*) AS count
      FROM placements WHERE work = ${work} GROUP BY terms`);
    return {
      editions,
      placed: rows.map(({ terms, count }) => ({ terms: JSON.parse(terms) as Terms, count })),
    };
  }

  remembered(_name: string, find: () => Members): Members {
    return find();
  }

  shortlist(members: Members): Members {
    return this.bounded(members);
  }
}
