import { useState, type ReactElement } from 'react';
import { Link, useNavigate } from 'react-router';
import type { BatchAnswer } from '../../projections/answers/batches.ts';
import type { ChangeAnswer, HistoryEntry, Proposal } from '../../projections/answers/history.ts';
import { useCatalog, useWrite } from '../api.ts';
import { Byline, Named, namedIn } from '../history/ChangeList.tsx';
import { Differences } from '../history/Differences.tsx';
import { RevertForm } from '../history/RevertForm.tsx';
import { Failure, Loaded } from '../parts/Status.tsx';
import { Entry, type EntryState } from '../parts/Worklist.tsx';
import { counted } from '../../rules/text/counted.ts';
import { BatchCounts } from './BatchCounts.tsx';
import { CommentForm, Thread } from './Discussion.tsx';
import { DeclineForm, ProposalLine, ProposedChange } from './proposal.tsx';

export type QueueEntry = HistoryEntry | Proposal;

interface Props extends EntryState {
  item: QueueEntry;
  onSettled: () => void;
}

const MOST_SHOWN = 5;

function MadeChange({ id }: { id: string }): ReactElement {
  const query = useCatalog<ChangeAnswer>(`/changes/${id}`, { limit: MOST_SHOWN });
  return (
    <Loaded query={query}>
      {({ differences, touched, next }) => (
        <>
          <Differences all={differences} />
          {next && <Link to={`/changes/${id}`}>See all {counted(touched, 'description')}</Link>}
        </>
      )}
    </Loaded>
  );
}

function MadeBatch({ path }: { path: string }): ReactElement {
  return (
    <Loaded query={useCatalog<BatchAnswer>(path)}>
      {(batch) => <BatchCounts batch={batch} />}
    </Loaded>
  );
}

export function QueueItem({ item, onSettled, ...turn }: Props): ReactElement {
  const { current, focused } = turn;
  const navigate = useNavigate();
  const [form, setForm] = useState<'comment' | 'undo'>();
  const proposed = 'action' in item;
  const page = `/${proposed ? 'proposals' : 'changes'}/${item.id}`;
  // A batch stands in the queue once, and is accepted or reverted whole.
  const batch = !proposed && (item.batchSize ?? 1) > 1 ? `/batches/${item.batch}` : undefined;
  const whole = !proposed && item.wholeBatch ? `/batches/${item.batch}` : undefined;
  const accept = useWrite(() => ['POST', `${batch ?? page}/${proposed ? 'approve' : 'accept'}`]);

  const close = (): void => setForm(undefined);
  const open = (which: typeof form): void => (turn.onPick(), setForm(which));
  const agree = (): void => {
    if (!accept.isPending) void accept.mutateAsync().then(onSettled, () => undefined);
  };
  const keys = {
    a: agree,
    c: () => open('comment'),
    r: () => open('undo'),
    o: () => void navigate(whole ?? page),
  };

  return (
    <Entry {...turn} focused={focused && !form} keys={keys}>
      <Link className="summary" to={whole ?? page} dir="auto">
        {item.summary}
      </Link>
      {proposed ? <ProposalLine proposal={item} /> : <Byline change={item} />}
      {!proposed && !current && namedIn(item).map((one) => <Named key={one.id} one={one} />)}
      {current && (
        <>
          <div className="row verdicts">
            <button aria-keyshortcuts="a" onClick={agree}>
              {proposed ? 'Approve' : batch ? 'Accept the batch' : 'Accept'}
            </button>
            <button aria-keyshortcuts="c" onClick={() => open('comment')}>
              Comment
            </button>
            <button aria-keyshortcuts="r" onClick={() => open('undo')}>
              {proposed ? 'Decline…' : batch ? 'Revert the batch…' : 'Revert…'}
            </button>
          </div>
          <Failure error={accept.error} />
          {form === 'comment' && <CommentForm path={page} onClose={close} />}
          {form === 'undo' && proposed && (
            <DeclineForm id={item.id} onClose={close} onDone={onSettled} />
          )}
          {form === 'undo' && !proposed && (
            <RevertForm path={`${batch ?? page}/revert`} onCancel={close} onDone={onSettled} />
          )}
          <Thread path={page} />
          {whole && <MadeBatch path={whole} />}
          {proposed ? (
            <ProposedChange id={item.id} />
          ) : (
            (!whole || item.kind !== 'import') && <MadeChange id={item.id} />
          )}
        </>
      )}
    </Entry>
  );
}
