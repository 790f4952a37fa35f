import type { ReactElement } from 'react';
import { Link } from 'react-router';
import type { BatchAnswer } from '../../projections/answers/batches.ts';
import { BATCH_LIST_NAMES, BATCH_LISTS } from '../../rules/displays/batch-lists.ts';
import { useAccount } from '../api.ts';

/** What a batch came to. Each count leads to what it counts. */
export function BatchCounts({
  batch,
  shown,
}: {
  batch: BatchAnswer;
  shown?: string;
}): ReactElement {
  const { id, counts, duplicates, proposals, warnings } = batch;
  const own = (list: string): string => `/batches/${id}?list=${list}`;
  const all: [count: number, to: string, labels: readonly [string, string]][] = [
    ...BATCH_LIST_NAMES.map((name): (typeof all)[number] => [
      counts[name],
      own(name),
      BATCH_LISTS[name],
    ]),
    [duplicates, `/duplicates?batch=${id}`, ['duplicate raised', 'duplicates raised']],
    [proposals, `/proposals?batch=${id}`, ['heading change proposed', 'heading changes proposed']],
    [useAccount() ? warnings : 0, own('warnings'), ['warning', 'warnings']],
  ];
  return (
    <ul className="counts" aria-label="What it came to">
      {all
        .filter(([count]) => count > 0)
        .map(([count, to, [one, many]]) => (
          <li key={to}>
            <Link to={to} aria-current={to === own(shown ?? '') || undefined}>
              <b>{count.toLocaleString('en')}</b>{' '}
              <span className="gloss">{count === 1 ? one : many}</span>
            </Link>
          </li>
        ))}
    </ul>
  );
}
