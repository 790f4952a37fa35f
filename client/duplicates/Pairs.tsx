import { useState, type ReactElement } from 'react';
import { Link, useNavigate } from 'react-router';
import type { Duplicate, Duplicates } from '../../projections/answers/duplicates.ts';
import { typeLabel } from '../../rules/entity.ts';
import { useSettings } from '../address.ts';
import { useAccount, usePages, useWrite } from '../api.ts';
import { Picker, type Choice } from '../parts/Picker.tsx';
import { Failure, Loaded, More } from '../parts/Status.tsx';
import { counted } from '../../rules/text/counted.ts';
import { SideOf } from './SideOf.tsx';
import { Entry, Worklist, type EntryState } from '../parts/Worklist.tsx';

const TYPES = {
  creator: 'Names',
  work: 'Works',
  expression: 'Expressions',
  manifestation: 'Editions',
  subject: 'Subjects',
};

const keyOf = ({ from, into }: Duplicate): string => [from.id, into.id].sort().join(' ');

interface PairProps extends EntryState {
  pair: Duplicate;
  /** Absent for someone who may not dismiss. */
  onDismiss: (() => void) | undefined;
  onUndo: (() => void) | undefined;
}

function Pair({ pair, onDismiss, onUndo, ...turn }: PairProps): ReactElement {
  const navigate = useNavigate();
  const [swapped, setSwapped] = useState(false);
  const [from, into] = swapped ? [pair.into, pair.from] : [pair.from, pair.into];
  const { proposal } = pair;
  const page = proposal ? `/proposals/${proposal}` : `/entities/${from.id}/merge?into=${into.id}`;
  const [merge, swap] = [() => void navigate(page), () => setSwapped(!swapped)];
  return (
    <Entry {...turn} keys={{ m: merge, s: swap, d: onDismiss, u: onUndo }}>
      <p className="kind">{typeLabel(into.type)}</p>
      <div className="pair">
        <SideOf side={into} other={from} lead="Would stay" open={turn.current} />
        <SideOf side={from} other={into} lead="Would go" open={turn.current} />
      </div>
      <ul className="small">
        {pair.reasons.map(({ reason, text }) => (
          <li key={reason}>{text}</li>
        ))}
        {proposal && (
          <li>
            <Link to={page}>A merge has been proposed</Link>
          </li>
        )}
      </ul>
      {turn.current && (
        <div className="row verdicts">
          <button aria-keyshortcuts="m" onClick={merge}>
            {proposal ? 'See the proposal' : 'Merge…'}
          </button>
          <button aria-keyshortcuts="s" onClick={swap}>
            Swap
          </button>
          {onDismiss && (
            <button aria-keyshortcuts="d" onClick={onDismiss}>
              Dismiss
            </button>
          )}
        </div>
      )}
    </Entry>
  );
}

export function Pairs(): ReactElement {
  const [{ type }, change] = useSettings();
  const reviewer = (useAccount()?.role ?? 'cataloger') !== 'cataloger';
  const query = usePages<Duplicates>('/duplicates', { type, limit: 20 });
  const dismiss = useWrite<Duplicate, { change: string }>(({ from, into }) => [
    'POST',
    '/duplicates/dismissals',
    { entities: [from.id, into.id] },
  ]);
  const reopen = useWrite((id: string) => ['DELETE', `/duplicates/dismissals/${id}`]);
  const last = dismiss.data?.change;
  const undo = last ? () => reopen.mutate(last, { onSuccess: dismiss.reset }) : undefined;
  // The pair is removed optimistically, so that a quick second key acts on the next one.
  const gone = (dismiss.isPending || dismiss.isSuccess) && keyOf(dismiss.variables);

  const counts = query.data?.pages[0]?.counts ?? {};
  const choices = Object.entries(TYPES).map(([key, label]): Choice => [
    key,
    `${label} (${(counts[key] ?? 0).toLocaleString('en')})`,
  ]);
  return (
    <>
      <div className="controls">
        <Picker
          label="Type"
          value={type}
          choices={[['', 'All'], ...choices]}
          onChange={(to) => change({ type: to }, true)}
        />
      </div>
      <Loaded query={query}>
        {({ pages }) => (
          <>
            <p role="status">
              {pages[0]!.total === 0
                ? 'No likely duplicates are waiting.'
                : `${counted(pages[0]!.total, 'pair')}, the best evidenced first.`}
            </p>
            <Worklist
              key={type}
              label="Likely duplicates"
              items={pages.flatMap((page) => page.duplicates).filter((one) => keyOf(one) !== gone)}
              keyOf={keyOf}
              pages={query}
            >
              {(pair, turn) => (
                <Pair
                  key={keyOf(pair)}
                  pair={pair}
                  onDismiss={reviewer ? () => dismiss.isPending || dismiss.mutate(pair) : undefined}
                  onUndo={undo}
                  {...turn}
                />
              )}
            </Worklist>
          </>
        )}
      </Loaded>
      <More pages={query} />
      <div className="latest">
        <Failure error={dismiss.error ?? reopen.error} />
        {undo && (
          <p className="notice row small" role="status">
            <span>
              Dismissed: <bdi>{dismiss.variables?.from.heading}</bdi>
            </span>
            <button aria-keyshortcuts="u" onClick={undo}>
              Undo
            </button>
          </p>
        )}
      </div>
    </>
  );
}
