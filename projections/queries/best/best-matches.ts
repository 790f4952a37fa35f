// What a reader most likely meant by a query, and the best matches for that.
import { isOneOf } from '../../../rules/entity.ts';
import { limitWordsIn, type WordedLimit } from '../../../rules/searching/limit-words.ts';
import { ancestorsOf } from '../../../rules/lineage.ts';
import type { Result, SearchResults } from '../../answers/lists.ts';
import { anyLimit } from '../../sets/limits.ts';
import { NONE, type Members } from '../../sets/members.ts';
import type { Stored } from '../../views/view.ts';
import { matchOf } from '../../views/word-index.ts';
import { resultFor } from '../listing.ts';
import { headed } from '../matches.ts';
import { TO_WORKS } from '../paths.ts';
import type { Reader } from '../reader.ts';
import { BETWEEN, findAll, isOfDescriptions, search, termsOf, type Search } from '../search.ts';
import { summaryOf } from '../work-summary.ts';
import { corrected } from './correction.ts';
import { editionsNumbered } from './numbers.ts';
import { rank, titleFound, type Ranked } from './ranking.ts';

const MOST_BEST = 5;
/** A search that finds more has no need of plurals, or of the titles of single editions. */
const FEW = 500;
/** A query that fits a title this well is that title, whatever words it ends in. */
const CLOSE_FIT = 0.8;
const FAIR_FIT = 0.3;

/** One way of taking a query, and what it finds. */
interface Reading {
  query: Search;
  found: Members;
  ranked: Ranked[];
  worded?: WordedLimit[];
  suggestion?: string;
}

const fitOf = (reading: Reading | undefined): number => reading?.ranked[0]?.fit ?? -1;

function read(reader: Reader, asked: Search, literal = findAll(reader, asked)): Reading {
  const { sets } = reader;
  const few = literal.length < FEW;
  // A second search of whole descriptions costs as much as the first, so it is made only in need.
  const widened = !asked.plurals && (isOfDescriptions(asked) ? literal.length === 0 : few);
  const query = widened ? { ...asked, plurals: true } : asked;
  const [found, terms] = [widened ? findAll(reader, query) : literal, termsOf(query)];
  const meeting = (members: Members): Members =>
    anyLimit(query)
      ? sets.under(members, sets.meeting(sets.step(members, TO_WORKS), query))
      : members;
  const levels = query.type?.includes('work') === false;
  let titled = NONE;
  if (few && found.length > 0 && terms.length > 0 && !levels && !query.field) {
    titled = isOfDescriptions(query)
      ? sets.under(
          sets.matching('keywords', `titles : (${terms.map(matchOf).join(' AND ')})`),
          found,
        )
      : query.within
        ? NONE
        : headed(sets, terms);
  }
  const ranked = rank(reader, {
    q: query.q,
    terms,
    found: meeting(found),
    titled: meeting(titled),
    levels,
  });
  return { query, found, ranked };
}

/** Headings come first, and then whole descriptions. */
function readWidely(reader: Reader, query: Search, literal?: Members): Reading {
  const first = read(reader, query, literal);
  const settled =
    first.found.length > 0 || isOfDescriptions(query) || query.type?.includes('work') === false;
  return settled
    ? first
    : read(reader, { ...query, index: 'keywords', type: undefined, plurals: true });
}

/** "Emma audiobook" asks for a format, but "Learn Spanish" may be a title. */
function readWithLimits(reader: Reader, query: Search, literal?: Members): Reading {
  const plain = readWidely(reader, query, literal);
  const { rest, limits } = limitWordsIn(query.q);
  const worded = limits.filter(({ limit }) => !query[limit]);
  if (worded.length === 0 || worded.length < limits.length || fitOf(plain) >= CLOSE_FIT)
    return plain;
  const terms = Object.fromEntries(worded.map(({ limit, term }) => [limit, term]));
  const insisted = /^only\b|\bonly$/i.test(query.q.trim());
  // One word alone is sought wherever it stands, unless it names a format or says "only".
  const [{ limit }] = worded as [WordedLimit];
  if (
    !rest &&
    !insisted &&
    plain.ranked[0] &&
    (limit === 'feature' || !isOfDescriptions(plain.query))
  )
    return plain;
  const limited = { ...readWidely(reader, { ...query, ...terms, q: rest }), worded };
  const better = !rest || fitOf(limited) > Math.max(fitOf(plain), FAIR_FIT);
  // A work that has no such edition is better answered with an empty limit than with a stray match.
  const empty = plain.ranked.length === 0 && limited.found.length > 0;
  return (better && limited.ranked[0]) || empty ? limited : plain;
}

/** What else may have been meant, each with how well it must fit. `lost` is when nothing was found. */
function* guessesAt(reader: Reader, query: Search, lost: boolean): Generator<[string, number]> {
  const { rest, limits } = limitWordsIn(query.q);
  const limited = (words: string): string => [words, ...limits.map((one) => one.words)].join(' ');
  const respelled = corrected(reader, { ...query, q: rest });
  if (respelled) yield [limited(respelled), lost ? 0 : CLOSE_FIT];
  if (!lost) return;
  // A pasted title may have a subtitle or a statement of responsibility that the catalog lacks.
  const [title] = query.q.split(/ ?[:;] | \/ | \(| by /);
  if (title && title !== query.q) yield [title, CLOSE_FIT];
  const doubted = corrected(reader, { ...query, q: rest }, true);
  if (doubted && doubted !== respelled) yield [limited(doubted), CLOSE_FIT];
}

function interpret(reader: Reader, query: Search, literal: Members): Reading {
  const typed = readWithLimits(reader, query, literal);
  const inHeadings =
    typed.found.length > 0 && isOfDescriptions(typed.query) === isOfDescriptions(query);
  if (inHeadings || fitOf(typed) >= CLOSE_FIT) return typed;
  const lost = typed.found.length === 0;
  for (const [q, leastFit] of guessesAt(reader, query, lost)) {
    const other = readWithLimits(reader, { ...query, q });
    if (fitOf(other) >= leastFit) return { ...other, suggestion: q };
  }
  return typed;
}

/** A result with what a reader knows it by. */
function matchFor(reader: Reader, entity: Stored, title?: string): Result {
  const result = resultFor(reader, entity.id);
  const work =
    entity.type === 'work' ? entity : (ancestorsOf(entity, reader.entity)[0] as Stored | undefined);
  const facts = work && summaryOf(reader, work);
  const own = isOneOf([...BETWEEN, 'manifestation'], entity.type)
    ? { creator: facts?.creator }
    : facts;
  return { ...result, ...own, title };
}

/** With `interpreted`, the list too is of what the reader is taken to mean. */
export function searchWithBest(reader: Reader, query: Search, interpreted = false): SearchResults {
  const literal = findAll(reader, query);
  const numbered = query.within || query.type ? [] : editionsNumbered(reader, query.q);
  if (numbered.length > 0 || !query.q.trim() || (query.cursor && !interpreted)) {
    const best = numbered.slice(0, MOST_BEST).map((entity) => matchFor(reader, entity));
    return { ...search(reader, query, literal), best, numbered: best.length > 0 || undefined };
  }
  const {
    query: meant,
    found,
    ranked,
    worded = [],
    suggestion,
  } = interpret(reader, query, literal);
  const page = interpreted ? search(reader, meant, found) : search(reader, query, literal);
  return {
    ...page,
    best: ranked
      .slice(0, MOST_BEST)
      .map((one) => matchFor(reader, one.entity, titleFound(reader, one, termsOf(meant)))),
    suggestion,
    reading: { q: meant.q, index: meant.index, plurals: !!meant.plurals, limits: worded },
  };
}
