// A query with its mistyped words put right, from the catalog's own words.
import { isAmong } from '../../../rules/searching/fit.ts';
import { isArticle } from '../../../rules/text/articles.ts';
import { indexWords, parseQuery, wordsOf } from '../../../rules/text/search-words.ts';
import type { SearchTerm } from '../../../rules/text/search-words.ts';
import { headed } from '../matches.ts';
import type { Reader } from '../reader.ts';
import { findAll, type Search } from '../search.ts';
import { rank } from './ranking.ts';
import { correctionsOf, isKnown, swapsOf } from './spelling.ts';

const WORD = /[\p{L}\p{M}]+(?:['’][\p{L}\p{M}]+)?/gu;
const [MOST_WORDS, MOST_UNKNOWN, MOST_DOUBTED] = [20, 3, 4];

const MOST_CHARACTERS = 30;
const LEAST_DOUBTFUL_FIT = 0.8;

const isSlight = (word: string): boolean => word === 'and' || isArticle(word);

/** For each word of the query, the words that it may stand for, the likeliest first. */
function guessesFor(
  { db }: Reader,
  words: string[],
  widely: boolean,
): Map<string, string[]> | undefined {
  const unknown = words.filter((word) => word.length > 1 && !isKnown(db, word));
  if (unknown.length > MOST_UNKNOWN) return undefined;
  // A slip can make another word, as "form" is of "from".
  const others = (word: string): string[] =>
    widely || unknown.includes(word)
      ? correctionsOf(db, word)
      : swapsOf(word).filter((one) => isKnown(db, one));
  return new Map(
    words.map((word) => [
      word,
      unknown.includes(word) ? [...others(word), word] : [word, ...others(word)],
    ]),
  );
}

/** A script without spaces has no words to look up, so each swap of two characters is tried. */
function unswapped({ sets }: Reader, q: string): string | undefined {
  const swaps = q.length <= MOST_CHARACTERS ? swapsOf(q) : [];
  return swaps.find((one) => headed(sets, parseQuery(one)).length > 0);
}

/**
 * Undefined if no word has a correction. The result may still find nothing. `widely` doubts even
 * the words that the catalog has.
 */
export function corrected(reader: Reader, query: Search, widely = false): string | undefined {
  const { q } = query;
  if (/^\s*["“][^"“”]*["”]\s*$|\*/.test(q)) return undefined;
  const words = [...new Set((q.match(WORD) ?? []).map(wordsOf))];
  if (words.some((word) => word.includes(' '))) return widely ? undefined : unswapped(reader, q);
  const guesses =
    words.length <= (widely ? MOST_DOUBTED : MOST_WORDS) && guessesFor(reader, words, widely);
  if (!guesses || [...guesses.values()].every(({ length }) => length === 1)) return undefined;

  const needed = [...guesses.values()].filter(
    (all) => guesses.size === 1 || !all.slice(0, 3).some(isSlight),
  );
  const terms: SearchTerm[] = [
    ...needed.map((phrases) => ({ phrases, prefix: false })),
    ...parseQuery((q.match(/\b\d+\b/g) ?? []).join(' ')),
  ];
  if (terms.length === 0) return undefined;
  const found = findAll(reader, { ...query, index: 'headings', field: undefined }, terms);
  const respelled = (choose: (all: string[]) => string | undefined): string =>
    q.replace(WORD, (typed) => {
      const all = guesses.get(wordsOf(typed))!;
      const word = choose(all) ?? all[0]!;
      return word === wordsOf(typed) ? typed : word;
    });
  // The best of the headings that have any of the guesses says which were meant.
  const likeliest = respelled((all) => all[0]);
  const [best] = rank(reader, { q: likeliest, terms, found, titled: headed(reader.sets, terms) });
  if (widely && (best?.fit ?? 0) < LEAST_DOUBTFUL_FIT) return undefined;
  const places = best ? [[best.text], reader.of(best.entity.id)!.words].map(indexWords) : [];
  const within = (all: string[], place: string): string | undefined =>
    all.find((word) => isAmong({ phrases: [word], prefix: false }, place));
  const meant = respelled(
    (all) =>
      places.map((place) => within(all, place)).find(Boolean) ?? all.slice(0, 3).find(isSlight),
  );
  return meant === q ? undefined : meant;
}
