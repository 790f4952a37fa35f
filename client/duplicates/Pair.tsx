import { useQuery } from '@tanstack/react-query';
import type { ReactElement, ReactNode } from 'react';
import { Link, useNavigate } from 'react-router';
import type { Duplicate } from '../../projections/answers/duplicates.ts';
import { typeLabel } from '../../rules/entity.ts';
import type { ChangePreview } from '../../server/writer/answers.ts';
import { send, useAccount } from '../api.ts';
import { MergeChoices, type MergeOptions } from '../headings/MergeChoices.tsx';
import { Failure } from '../parts/Status.tsx';
import { Entry, type EntryState } from '../parts/Worklist.tsx';
import { SideOf } from './SideOf.tsx';

interface Choosing {
  pair: Duplicate;
  options: MergeOptions;
  onChoose: (options: MergeOptions) => void;
}

function Consequences({ pair: { from, into }, options, onChoose }: Choosing): ReactElement {
  const asked = { from: from.id, into: into.id, ...options };
  const { data, error } = useQuery({
    queryKey: ['preview', asked],
    queryFn: () => send<ChangePreview>('POST', '/merges?preview=true', asked),
    placeholderData: (earlier) => earlier,
    retry: false,
    gcTime: 0,
  });
  if (error || !data) return <Failure error={error} />;
  return (
    <div className="small">
      <MergeChoices preview={data} options={options} onChoose={onChoose} />
    </div>
  );
}

interface Props extends EntryState, Choosing {
  tick: ReactNode;
  /** By key. One is absent for someone who may not do it. */
  actions: Partial<Record<'m' | 's' | 'd' | 'u' | 'x', (() => void) | undefined>>;
}

export function Pair({ pair, options, onChoose, tick, actions, ...turn }: Props): ReactElement {
  const [navigate, account] = [useNavigate(), useAccount()];
  const { from, into, proposal } = pair;
  const page = proposal ? `/proposals/${proposal}` : `/entities/${from.id}/merge?into=${into.id}`;
  const open = (): void => void navigate(page);
  const merge = proposal || !actions.m ? open : actions.m;
  const verb = account && account.role !== 'maintainer' ? 'Propose merging' : 'Merge';
  return (
    <Entry {...turn} keys={{ ...actions, m: merge, o: open }}>
      <p className="kind">
        {tick}
        {typeLabel(into.type)}
      </p>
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
            {proposal ? 'See the proposal' : verb}
          </button>
          <button aria-keyshortcuts="s" onClick={actions.s}>
            Swap
          </button>
          {actions.d && (
            <button aria-keyshortcuts="d" onClick={actions.d}>
              Dismiss
            </button>
          )}
          {account && !proposal && (
            <Link className="small" aria-keyshortcuts="o" to={page}>
              More choices
            </Link>
          )}
        </div>
      )}
      {turn.current && account && !proposal && (
        <Consequences key={from.id} {...{ pair, options, onChoose }} />
      )}
    </Entry>
  );
}
