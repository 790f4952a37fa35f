// Limiting by controlled terms (Yee 14). Several limits must all hold of one description: French
// and online means an online copy in French, not one of each.
import { PARENT_LINKS } from '../../rules/elements/index.ts';
import { gaugeIn } from '../../rules/features.ts';
import { LIMITS, type Limit } from '../../rules/lineage.ts';
import { languageName } from '../../rules/vocabularies/languages.ts';
import type { Db } from '../database/db.ts';
import { allOf, sql, Sql } from '../database/sql.ts';
import { featureToken } from '../views/keywords.ts';
import { quotedPhrase } from '../views/word-index.ts';

/**
 * `genre` is an id, and `date` a year or a span of years such as 1950-1959. `feature` is any other
 * controlled term, and has no counts.
 */
export type Limits = Partial<Record<Limit | 'feature', string | undefined>>;

export type Tallies = Record<Limit, { term: string; count: number }[]>;

export function anyLimit(limits: Limits): boolean {
  return LIMITS.some((limit) => limits[limit] !== undefined) || !!limits.feature;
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

/** A query for the descriptions that have a controlled term, and all that stand under them. */
export function featuring(feature: string): Sql {
  const match = quotedPhrase(featureToken(gaugeIn(feature) ?? feature));
  return sql`WITH RECURSIVE featured (n) AS (
      SELECT rowid FROM keywords WHERE keywords MATCH ${match} UNION
      SELECT source FROM links JOIN featured ON target = n AND element IN (${PARENT_LINKS}))
    SELECT n FROM featured`;
}

/** The condition that the limits put on a placement named `p`. */
export function limitsCondition(limits: Limits): Sql {
  const { language, content, carrier, genre, date, feature } = limits;
  const [from, to] = yearsIn(date);
  const examples = sql`SELECT source FROM links
    WHERE element = 'genre' AND target = (SELECT n FROM entities WHERE id = ${genre})`;
  return allOf(
    language && sql`p.language COLLATE NOCASE IN (${languagesIn(language)})`,
    content && sql`p.content = ${content} COLLATE NOCASE`,
    carrier && sql`p.carrier = ${carrier} COLLATE NOCASE`,
    date && sql`p.year BETWEEN ${from} AND ${to}`,
    genre && sql`(p.work IN (${examples}) OR p.entity IN (${examples}))`,
    feature && sql`+p.entity IN (${featuring(feature)})`,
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
