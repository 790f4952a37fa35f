import type { ReactElement } from 'react';
import type { Dismissals } from '../../projections/answers/duplicates.ts';
import { useIsReviewer, usePages, useWrite } from '../api.ts';
import { Failure, Loaded, More } from '../parts/Status.tsx';
import { moment } from '../format-time.ts';
import { SideOf } from './SideOf.tsx';
import { Entry, Worklist, type EntryState } from '../parts/Worklist.tsx';

type Props = EntryState & { dismissal: Dismissals['dismissals'][number] };

function Dismissal({ dismissal, ...turn }: Props): ReactElement {
  const { id, at, by, summary, entities } = dismissal;
  const reviewer = useIsReviewer();
  const reopen = useWrite(() => ['DELETE', `/duplicates/dismissals/${id}`]);
  const undo = reviewer ? () => reopen.isPending || reopen.mutate() : undefined;
  return (
    <Entry {...turn} keys={{ u: undo }}>
      <div className="pair">
        {entities.map((side) => (
          <SideOf key={side.id} side={side} open={turn.current} />
        ))}
      </div>
      <p className="small">
        <bdi>{summary}</bdi> · <bdi>{by}</bdi> · {moment(at)}
      </p>
      {turn.current && undo && (
        <div className="row verdicts">
          <button aria-keyshortcuts="u" onClick={undo}>
            Undo the dismissal
          </button>
        </div>
      )}
      <Failure error={reopen.error} />
    </Entry>
  );
}

export function Dismissed(): ReactElement {
  const query = usePages<Dismissals>('/duplicates/dismissals', { limit: 20 });
  return (
    <Loaded query={query}>
      {({ pages }) => (
        <>
          <p role="status">
            {pages[0]!.dismissals.length === 0
              ? 'No pair has been dismissed.'
              : 'These were found not to be duplicates, and are not offered again.'}
          </p>
          <Worklist
            label="Dismissed pairs"
            items={pages.flatMap(({ dismissals }) => dismissals)}
            keyOf={({ id }) => id}
            pages={query}
          >
            {(dismissal, turn) => <Dismissal key={dismissal.id} dismissal={dismissal} {...turn} />}
          </Worklist>
          <More pages={query} />
        </>
      )}
    </Loaded>
  );
}
