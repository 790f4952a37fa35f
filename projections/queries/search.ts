import { withoutAnyArticle } from '../../rules/text/articles.ts';
import { ENTITY_TYPES, textsOf, type EntityType } from '../../rules/entity.ts';
import { filingKey } from '../../rules/text/filing.ts';
import {
  indexWords,
  inEitherNumber,
  isStandardNumber,
  parseQuery,
  type SearchTerm,
} from '../../rules/text/search-words.ts';
import type { Result, Results } from '../answers/lists.ts';
import {
  intersection,
  NONE,
  selectMembers,
  union,
  without,
  type Members,
} from '../sets/members.ts';
import { sql } from '../database/sql.ts';
import { anyLimit } from '../sets/limits.ts';
import { list, type Listing } from './listing.ts';
import { described, headed, worksWith, type Field } from './matches.ts';
import { pathsToWorks, TO_WORKS, walkFrom } from './paths.ts';
import type { Reader } from './reader.ts';

export const INDEXES = ['headings', 'keywords'] as const;

export interface Search extends Listing {
  q: string;
  index: (typeof INDEXES)[number];
  type?: EntityType[] | undefined;
  field?: Field | undefined;
  /** The id of a creator, subject, genre or work, among whose works to search. */
  within?: string | undefined;
  /** Whether a word also finds its plural or singular. */
  plurals?: boolean | undefined;
}

export const BETWEEN: EntityType[] = ['expression', 'title-manifestation', 'serial-title'];
export const USUAL_TYPES = ENTITY_TYPES.filter(
  (type) => type !== 'manifestation' && type !== 'item',
);

function bearersOf({ db }: Reader, title: string): Members {
  const titles = [title, withoutAnyArticle(title.trim())].map(filingKey);
  return selectMembers(
    db,
    sql`SELECT DISTINCT n FROM entries
      WHERE sequence = 'surname' AND type IN (${BETWEEN}) AND filing IN (${titles})`,
  );
}

function byHeading(
  reader: Reader,
  terms: SearchTerm[],
  { q, type: types = USUAL_TYPES }: Search,
): Members {
  const { sets } = reader;
  if (!types.includes('work')) return sets.typed(headed(sets, terms), types);
  const hits = sets.typed(headed(sets, terms), [...types, ...BETWEEN]);
  const lower = sets.typed(hits, BETWEEN);
  if (!BETWEEN.some((type) => types.includes(type))) {
    // Whoever asks for works alone gets the work of a translation whose title they typed.
    return sets.typed(union(hits, sets.step(lower, TO_WORKS)), types);
  }
  // A work that is found stands for everything under it, but for the bearer of that very title.
  const covered = without(sets.under(lower, hits), bearersOf(reader, q));
  return sets.typed(without(hits, covered), types);
}

function byKeyword(
  { sets }: Reader,
  terms: SearchTerm[],
  { field, type: types = ['work'] }: Search,
): Members {
  const others = types.some((type) => type !== 'work');
  const found = union(
    types.includes('work') ? worksWith(sets, terms, field) : NONE,
    others ? intersection(...terms.map((term) => described(sets, term, field))) : NONE,
    others && !field ? headed(sets, terms) : NONE,
  );
  return sets.typed(found, types);
}

/** No heading holds an ISBN, and whoever types one means the publication that has it. */
function byHeadingOrNumber(reader: Reader, terms: SearchTerm[], query: Search): Members {
  const name = `headings ${JSON.stringify([terms, query.q, query.type])}`;
  const headings = reader.sets.remembered(name, () => byHeading(reader, terms, query));
  if (!isStandardNumber(query.q) || query.type?.includes('work') === false) return headings;
  return union(headings, byKeyword(reader, terms, { ...query, type: ['work'] }));
}

/** Adds the title that most nearly fits the query, where the heading does not show why it was found. */
function withTitle(reader: Reader, result: Result, terms: SearchTerm[]): Result {
  const fit = (text: string): number =>
    terms.filter(({ phrases }) => indexWords([text]).includes(phrases[0]!)).length;
  let titles: string[] = [];
  if (BETWEEN.includes(result.type)) titles = reader.of(result.id)!.titles.map(({ text }) => text);
  else if (result.type === 'work' && fit(result.heading) === 0) {
    titles = textsOf(reader.required(result.id), 'variant-title');
  }
  const [title] = titles.filter(fit).sort((a, b) => fit(b) - fit(a));
  return title && !result.heading.includes(title) ? { ...result, title } : result;
}

export function termsOf({ q, plurals }: Pick<Search, 'q' | 'plurals'>): SearchTerm[] {
  // Quotation marks insist on the very words.
  return plurals && !/["“”]/.test(q) ? parseQuery(q).map(inEitherNumber) : parseQuery(q);
}

export const isOfDescriptions = ({ index, field }: Search): boolean =>
  index === 'keywords' || !!field;

/** What the terms find within the query's set, before its limits. */
export function findAll(reader: Reader, query: Search, terms = termsOf(query)): Members {
  const { sets } = reader;
  const root = query.within === undefined ? undefined : reader.required(query.within);
  const works = root && walkFrom(sets, root)(pathsToWorks(root));
  const find = isOfDescriptions(query) ? byKeyword : byHeadingOrNumber;
  let found = terms.length > 0 ? find(reader, terms, query) : NONE;
  // With no words there is still something to list, if a set or a limit says what.
  if (terms.length === 0 && works) found = sets.typed(works, ['work']);
  else if (terms.length === 0 && anyLimit(query)) found = sets.ofType('work');
  return works ? sets.under(found, works) : found;
}

export function search(reader: Reader, query: Search, found = findAll(reader, query)): Results {
  const [page, terms] = [list(reader, found, query), termsOf(query)];
  return { ...page, results: page.results.map((result) => withTitle(reader, result, terms)) };
}
