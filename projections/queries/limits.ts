// The terms by which a list can be limited, as a reader is offered them.
import { LIMITS, type Limit } from '../../rules/lineage.ts';
import { compareText, textOf } from '../../rules/entity.ts';
import type { LimitCount, LimitCounts } from '../answers/lists.ts';
import type { Limits, Tallies } from '../sets/limits.ts';
import type { Reader } from './reader.ts';

const MOST_TERMS = 40;

function labelOf(limit: Limit, term: string, reader: Reader): string {
  if (limit === 'genre') return reader.of(term)!.text;
  return limit === 'date' ? `${term.split('-')[0]}s` : term;
}

/** The chosen terms and the commonest, with their labels. */
export function shownLimits(reader: Reader, tallies: Tallies, limits: Limits): LimitCounts {
  const counts = (limit: Limit): LimitCount[] => {
    const chosen = (term: string): number => Number(term === limits[limit]);
    const rows = tallies[limit]
      .sort(
        (a, b) =>
          chosen(b.term) - chosen(a.term) || b.count - a.count || compareText(a.term, b.term),
      )
      .slice(0, MOST_TERMS);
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
