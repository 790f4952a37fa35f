// Limiting by controlled terms (Yee 14). Several limits must all hold of one description: French
// and online means an online copy in French, not one of each.
import { LIMITS, type Limit } from '../../rules/lineage.ts';
import { textOf } from '../../rules/entity.ts';
import { languageName } from '../../rules/vocabularies/languages.ts';
import type { LimitCount, LimitCounts } from '../answers.ts';
import { allOf, sql, Sql } from '../sql.ts';
import type { Reader } from './reader.ts';

/** `genre` is an id, and `date` a year or a span of years such as 1950-1959. */
export type Limits = Partial<Record<Limit, string>>;

const MOST_TERMS = 40;

export function anyLimit(limits: Limits): boolean {
  return LIMITS.some((limit) => limits[limit] !== undefined);
}

/** The condition that the limits put on a placement named `p`. */
export function within({ language, content, carrier, genre, date }: Limits): Sql {
  const [from = 0, to = from] =
    date
      ?.split('-')
      .map(Number)
      .sort((a, b) => a - b) ?? [];
  const named = /^[a-z]{2,3}$/.test(language ?? '') ? languageName(language!) : undefined;
  const examples = sql`SELECT source FROM links
    WHERE element = 'genre' AND target = (SELECT n FROM entities WHERE id = ${genre})`;
  return allOf(
    language && sql`p.language COLLATE NOCASE IN (${language}, ${named})`,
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

function labelOf(limit: Limit, term: string, reader: Reader): string {
  if (limit === 'genre') return reader.of(term)!.text;
  return limit === 'date' ? `${term.split('-')[0]}s` : term;
}

/** For each term, how many works or descriptions would be left by adding it to the limits. */
export function countLimits(
  reader: Reader,
  placements: Sql,
  limits: Limits,
  counting: 'work' | 'entity',
): LimitCounts {
  const counts = (limit: Limit): LimitCount[] => {
    const genres = sql`JOIN links g ON g.source IN (p.work, p.entity) AND g.element = 'genre'`;
    const rows = reader.db.rows<{ term: string; count: number }>(sql`
      SELECT ${TERMS[limit]} AS term, count(DISTINCT ${new Sql(`p.${counting}`)}) AS count
      FROM placements p ${limit === 'genre' ? genres : sql``}
      WHERE ${placements} AND ${within({ ...limits, [limit]: undefined })} AND term IS NOT NULL
      GROUP BY term ORDER BY term IS ${limits[limit]} DESC, count DESC, term LIMIT ${MOST_TERMS}`);
    if (limit === 'date') rows.sort((a, b) => parseInt(a.term) - parseInt(b.term));
    const labels = rows.map(({ term }) => labelOf(limit, term, reader));
    return rows.map((row, i) => {
      // Two schemes may have the same words for a genre.
      const shared = labels.filter((label) => label === labels[i]).length > 1;
      const scheme = shared && textOf(reader.required(row.term), 'scheme');
      return { ...row, label: scheme ? `${labels[i]} · ${scheme}` : labels[i]! };
    });
  };
  return Object.fromEntries(LIMITS.map((limit) => [limit, counts(limit)])) as LimitCounts;
}
