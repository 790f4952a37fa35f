// Limiting by controlled terms (Yee 14). Several limits must all hold of one description: French
// and online means an online copy in French, not one of each.
import { LIMITS, type Limit } from '../../rules/lineage.ts';
import { languageName } from '../../rules/vocabularies/languages.ts';
import type { Db } from '../database/db.ts';
import { allOf, sql, Sql } from '../database/sql.ts';

/** `genre` is an id, and `date` a year or a span of years such as 1950-1959. */
export type Limits = Partial<Record<Limit, string>>;

export type Tallies = Record<Limit, { term: string; count: number }[]>;

export function anyLimit(limits: Limits): boolean {
  return LIMITS.some((limit) => limits[limit] !== undefined);
}

export function yearsIn(date = '0'): [from: number, to: number] {
  const years = date.split('-').map(Number);
  return [Math.min(...years), Math.max(...years)];
}

/** A language may be given by its name or by its code. */
export function languagesIn(language: string | undefined): string[] {
  const named = /^[a-z]{2,3}$/.test(language ?? '') ? languageName(language!) : undefined;
  return [language, named].filter((one): one is string => !!one);
}

/** The condition that the limits put on a placement named `p`. */
export function limitsCondition({ language, content, carrier, genre, date }: Limits): Sql {
  const [from, to] = yearsIn(date);
  const examples = sql`SELECT source FROM links
    WHERE element = 'genre' AND target = (SELECT n FROM entities WHERE id = ${genre})`;
  return allOf(
    language && sql`p.language COLLATE NOCASE IN (${languagesIn(language)})`,
    content && sql`p.content = ${content} COLLATE NOCASE`,
    carrier && sql`p.carrier = ${carrier} COLLATE NOCASE`,
    date && sql`p.year BETWEEN ${from} AND ${to}`,
    genre && sql`(p.work IN (${examples}) OR p.entity IN (${examples}))`,
  );
}

const TERMS: Record<Limit, Sql> = {
  language: sql`p.language`,
  content: sql`p.content`,
  carrier: sql`p.carrier`,
  date: sql`(p.year / 10 * 10) || '-' || (p.year / 10 * 10 + 9)`,
  genre: sql`(SELECT id FROM entities WHERE n = g.target)`,
};

/** For each term, how many works or descriptions would be left by adding it to the limits. */
export function tallyPlacements(
  db: Db,
  placements: Sql,
  limits: Limits,
  counting: 'work' | 'entity',
): Tallies {
  const genres = sql`JOIN links g ON g.source IN (p.work, p.entity) AND g.element = 'genre'`;
  const tally = (limit: Limit): Tallies[Limit] =>
    db.rows(sql`
      SELECT ${TERMS[limit]} AS term, count(DISTINCT ${new Sql(`p.${counting}`)}) AS count
      FROM placements p ${limit === 'genre' ? genres : sql``}
      WHERE ${placements} AND ${limitsCondition({ ...limits, [limit]: undefined })} AND term IS NOT NULL
      GROUP BY term`);
  return Object.fromEntries(LIMITS.map((limit) => [limit, tally(limit)])) as Tallies;
}
