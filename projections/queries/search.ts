import { withoutAnyArticle } from '../../rules/articles.ts';
import { ENTITY_TYPES, type EntityType } from '../../rules/entity.ts';
import { filingKey } from '../../rules/filing.ts';
import {
  indexWords,
  isStandardNumber,
  parseQuery,
  type SearchTerm,
} from '../../rules/search-words.ts';
import type { Result, Results } from '../answers.ts';
import { allOf, joined, sql, type Sql } from '../sql.ts';
import { anyLimit } from './limits.ts';
import { list, type Listing } from './listing.ts';
import { descriptionsWith, headingsWith, worksWith, type Field } from './matches.ts';
import { worksOf, worksUnder } from './paths.ts';
import type { Reader } from './reader.ts';

export const INDEXES = ['headings', 'keywords'] as const;

export interface Search extends Listing {
  q: string;
  index: (typeof INDEXES)[number];
  type?: EntityType[] | undefined;
  field?: Field | undefined;
  /** The id of a creator, subject, genre or work, among whose works to search. */
  within?: string | undefined;
}

const BETWEEN: EntityType[] = ['expression', 'title-manifestation', 'serial-title'];
const USUAL_TYPES = ENTITY_TYPES.filter((type) => type !== 'manifestation' && type !== 'item');

function byHeading(terms: SearchTerm[], { q, type: types = USUAL_TYPES }: Search): Sql {
  const hits = headingsWith(terms);
  const asked = sql`h.type IN (${types})`;
  if (!types.includes('work')) return sql`h.n IN (${hits}) AND ${asked}`;
  if (!BETWEEN.some((type) => types.includes(type))) {
    // Whoever asks for works alone gets the work of a translation whose title they typed.
    const lower = sql`SELECT n FROM headings WHERE n IN (${hits}) AND type IN (${BETWEEN})`;
    return sql`h.n IN (${hits} UNION ${worksOf(lower)}) AND ${asked}`;
  }
  // A work that is found stands for everything under it, but for the bearer of that very title.
  const titles = [q, withoutAnyArticle(q.trim())].map(filingKey);
  return sql`h.n IN (${hits}) AND ${asked} AND (
    h.type NOT IN (${BETWEEN})
    OR (SELECT work FROM placements WHERE entity = h.n) IS NULL
    OR (SELECT work FROM placements WHERE entity = h.n) NOT IN (${hits})
    OR EXISTS (SELECT 1 FROM entries e WHERE e.n = h.n AND e.filing IN (${titles})))`;
}

function byKeyword(terms: SearchTerm[], { field, type: types = ['work'] }: Search): Sql {
  const each = terms.map((term) => sql`SELECT * FROM (${descriptionsWith(term, field)})`);
  const sets = [
    ...(types.includes('work') ? [worksWith(terms, field)] : []),
    ...(types.some((type) => type !== 'work') ? [joined('INTERSECT', each)] : []),
    ...(types.some((type) => type !== 'work') && !field ? [headingsWith(terms)] : []),
  ].map((set) => sql`SELECT * FROM (${set})`);
  return sql`h.n IN (${joined('UNION', sets)}) AND h.type IN (${types})`;
}

/** No heading holds an ISBN, and whoever types one means the publication that has it. */
function byHeadingOrNumber(terms: SearchTerm[], query: Search): Sql {
  const headings = byHeading(terms, query);
  if (!isStandardNumber(query.q) || query.type?.includes('work') === false) return headings;
  return sql`(${headings} OR h.n IN (${worksWith(terms, undefined)}))`;
}

/** Adds to an expression or title the title of its own that most nearly fits the query. */
function withTitle(reader: Reader, result: Result, terms: SearchTerm[]): Result {
  if (!BETWEEN.includes(result.type)) return result;
  const fit = (text: string): number =>
    terms.filter(({ phrases }) => indexWords([text]).includes(phrases[0]!)).length;
  const titles = reader.of(result.id)!.titles.map(({ text }) => text);
  const [title] = titles.filter(fit).sort((a, b) => fit(b) - fit(a));
  return title && !result.heading.includes(title) ? { ...result, title } : result;
}

export function search(reader: Reader, query: Search): Results {
  const terms = parseQuery(query.q);
  const set = query.within === undefined ? undefined : worksUnder(reader.required(query.within));
  const find = query.index === 'keywords' || query.field ? byKeyword : byHeadingOrNumber;
  // With no words there is still something to list, if a set or a limit says what.
  const everything = set || anyLimit(query) ? sql`h.type = 'work'` : sql`FALSE`;
  const condition = allOf(
    terms.length > 0 ? find(terms, query) : everything,
    set && sql`h.n IN (SELECT entity FROM placements WHERE work IN (${set}))`,
  );
  const page = list(reader, condition, query);
  return { ...page, results: page.results.map((result) => withTitle(reader, result, terms)) };
}
