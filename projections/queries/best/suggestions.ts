// The likeliest headings for a query that is still being typed.
import { textOf } from '../../../rules/entity.ts';
import { indexWords, parseQuery } from '../../../rules/text/search-words.ts';
import type { Result } from '../../answers/lists.ts';
import { NONE, union } from '../../sets/members.ts';
import { unifyHan } from '../../views/han-characters.ts';
import { headed } from '../matches.ts';
import { referenceTo, type Reader } from '../reader.ts';
import { USUAL_TYPES } from '../search.ts';
import { isAmong } from '../../../rules/searching/fit.ts';
import { filedUnder, rank, titleFound, unified } from './ranking.ts';

const MOST_SUGGESTED = 8;
/** The word index reads every word that begins with a prefix, so a short one is not sought there. */
const SHORTEST_PREFIX = 4;
const MOST_TERMS = 12;

export function suggestionsFor(reader: Reader, q: string): Result[] {
  const { sets } = reader;
  const whole = parseQuery(q.replace(/["“”*]/g, ' ')).slice(0, MOST_TERMS);
  const last = whole.pop();
  if (!last) return [];
  const begun = { phrases: last.phrases.slice(0, 1), prefix: !/\s$/.test(q) };
  const terms = [...whole, begun];
  const sought = begun.prefix && begun.phrases[0]!.length < SHORTEST_PREFIX ? whole : terms;
  const worded = sought.length > 0 ? sets.typed(headed(sets, sought), USUAL_TYPES) : NONE;
  const filed = filedUnder(reader, q, true);
  const has = (id: string, text: string): boolean =>
    isAmong(unified([begun])[0]!, unifyHan(indexWords([text, ...reader.of(id)!.words])));
  return rank(reader, { q, terms, found: union(worded, filed), filed })
    .filter(({ entity, text }) => has(entity.id, text))
    .slice(0, MOST_SUGGESTED)
    .map((one) => ({
      ...referenceTo(one.entity, reader.headings),
      scheme: textOf(one.entity, 'scheme'),
      title: titleFound(reader, one, terms),
    }));
}
