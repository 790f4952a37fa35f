// A history in which a reviewer can revert what they tick, all that it lists, or all since a change.
import { useState, type ReactElement, type ReactNode } from 'react';
import type { HistoryEntry } from '../../projections/answers/history.ts';
import { useIsReviewer } from '../api.ts';
import { useTicks } from '../parts/use-ticks.tsx';
import { ChangeList } from './ChangeList.tsx';
import { RevertForm } from './RevertForm.tsx';

interface Props {
  changes: HistoryEntry[];
  /** What narrows the history, as the API takes it. Undefined if nothing does. */
  filter: object | undefined;
  entity?: string | undefined;
  children?: (change: HistoryEntry) => ReactNode;
}

export function RevertableList({ filter, ...props }: Props): ReactElement {
  const reviewer = useIsReviewer();
  const standing = props.changes.filter(({ revertedBy }) => !revertedBy);
  const ticks = useTicks(standing.map(({ id }) => id));
  const [asked, setAsked] = useState<object>();
  if (!reviewer) return <ChangeList {...props} />;

  const ticked = standing.filter(({ id }) => ticks.ticked.includes(id));
  const theTicked = {
    changes: ticked.flatMap(({ id, wholeBatch }) => (wholeBatch ? [] : id)),
    batches: ticked.flatMap(({ batch, wholeBatch }) => (wholeBatch ? batch! : [])),
  };
  const ask = (body: object) => () => (setAsked(body), window.scrollTo(0, 0));
  return (
    <>
      {asked ? (
        <RevertForm path="/bulk-reverts" body={asked} onCancel={() => setAsked(undefined)} />
      ) : (
        (filter ?? ticked.length > 0) && (
          <div className="row verdicts pinned">
            {ticked.length > 0 && (
              <button onClick={ask(theTicked)}>Revert the {ticked.length} ticked</button>
            )}
            {ticked.length === 1 && ticked[0] !== props.changes[0] && (
              <button onClick={ask({ ...filter, after: ticked[0]!.id })}>
                Revert {filter ? 'all of these' : 'everything'} since it
              </button>
            )}
            {filter && <button onClick={ask(filter)}>Revert all of these</button>}
          </div>
        )
      )}
      <ChangeList
        {...props}
        before={({ id, summary, revertedBy }) => !revertedBy && ticks.box(id, summary)}
      />
    </>
  );
}
