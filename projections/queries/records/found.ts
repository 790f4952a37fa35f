// Sets of bibliographic records, and how they combine. A record is found by its manifestation.
import { PARENT_LINKS } from '../../../rules/elements/index.ts';
import { sql, type Sql } from '../../sql.ts';

/** A manifestation's id, and which of its records is meant, counting from 0. */
export type Place = [id: string, ordinal: number];

export interface Found {
  /** A query for the row numbers of manifestations, each once, in a column named `n`. */
  set: Sql;
  /** Whether `m.n` is in the set, where asking that of a few is cheaper than listing the set. */
  test?: Sql | undefined;
  /** The only records meant, where they were named one by one. */
  only?: Place[] | undefined;
}

const DOWNWARD = PARENT_LINKS.filter((element) => element !== 'manifestation');

export const NOTHING: Found = { set: sql`SELECT 0 AS n WHERE FALSE`, test: sql`FALSE`, only: [] };

export const EVERYTHING: Found = {
  set: sql`SELECT n FROM headings WHERE type = 'manifestation'`,
  test: sql`TRUE`,
};

/** The manifestations among or below some descriptions (Yee 0.15), by these further links too. */
export function below(descriptions: Sql, links: readonly string[] = []): Found {
  return {
    set: sql`SELECT n FROM (
      WITH RECURSIVE reached (n) AS (
        SELECT * FROM (${descriptions})
        UNION SELECT source FROM reached CROSS JOIN links ON target = reached.n
          WHERE element IN (${[...DOWNWARD, ...links]}))
      SELECT h.n FROM reached CROSS JOIN headings h ON h.n = reached.n
      WHERE h.type = 'manifestation')`,
  };
}

/** Some descriptions, and whatever a link from or to them leads to. */
export function extended(descriptions: Sql, links: { from?: string; to?: string }): Sql {
  return sql`WITH given (n) AS MATERIALIZED (${descriptions}) SELECT n FROM given
    UNION ALL SELECT target FROM given CROSS JOIN links ON source = n AND element = ${links.from}
    UNION ALL SELECT source FROM given CROSS JOIN links ON target = n AND element = ${links.to}`;
}

const compound = (a: Found, operator: Sql, b: Found): Sql =>
  sql`SELECT n FROM (${a.set}) ${operator} SELECT n FROM (${b.set})`;
const passing = ({ set }: Found, test: Sql): Sql => sql`SELECT n FROM (${set}) m WHERE ${test}`;

export function both(a: Found, b: Found): Found {
  if (a.test && !b.test) return both(b, a);
  return {
    set: b.test ? passing(a, b.test) : compound(a, sql`INTERSECT`, b),
    test: a.test && b.test && sql`(${a.test} AND ${b.test})`,
    only: a.only ?? b.only,
  };
}

export function either(a: Found, b: Found): Found {
  return {
    set: compound(a, sql`UNION`, b),
    test: a.test && b.test && sql`(${a.test} OR ${b.test})`,
    only: a.only && b.only && [...a.only, ...b.only],
  };
}

export function without(a: Found, b: Found): Found {
  return {
    set: b.test ? passing(a, sql`NOT ${b.test}`) : compound(a, sql`EXCEPT`, b),
    test: a.test && b.test && sql`(${a.test} AND NOT ${b.test})`,
    only: a.only,
  };
}
