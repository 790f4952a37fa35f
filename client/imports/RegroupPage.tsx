import { useMutation, useQuery, useQueryClient } from '@tanstack/react-query';
import type { ReactElement } from 'react';
import { Link } from 'react-router';
import { counted } from '../../rules/text/counted.ts';
import type { RegroupingAnswer } from '../../server/http/regrouping/answers.ts';
import { send } from '../api.ts';
import { RevertButton } from '../history/RevertForm.tsx';
import { LoggedIn } from '../parts/LoggedIn.tsx';
import { Failure, Loaded, Title } from '../parts/Status.tsx';
import { Bar } from '../parts/Bar.tsx';
import { POLL_MILLISECONDS } from './parts.tsx';
import { Counts } from './Report.tsx';

const PATH = '/regrouping';

const COUNTS = {
  read: 'records read',
  changed: 'changed',
  editionsJoined: 'editions joined',
  worksJoined: 'works joined',
  worksParted: 'works parted',
  namesJoined: 'names joined',
};

function verdictOn({ state, report, reverted }: RegroupingAnswer): string {
  if (reverted) return 'This regrouping has been undone.';
  if (state === 'interrupted')
    return 'It did not finish. What it wrote stands, and running it again does the rest.';
  if (!report) return '';
  if (report.changed === 0) return 'The catalog is up to date. There is nothing to change.';
  return state === 'regrouped'
    ? 'The regrouping is finished.'
    : 'This is a preview. Nothing has changed.';
}

function Steps({
  job,
  act,
}: {
  job: RegroupingAnswer;
  act: (route: string) => void;
}): ReactElement {
  const { state, progress, report, batch, reverted } = job;
  if (progress) {
    const { done, total } = progress;
    const doing = state === 'previewing' ? 'Previewing' : 'Regrouping';
    const label = total ? `${doing}: ${Math.floor((100 * done) / total)}%` : 'Matching the records';
    return (
      <div className="narrow">
        <Bar label={label} done={done} total={total} />
        <p className="gloss">You can leave this page. It goes on, and others can keep working.</p>
        <button onClick={() => act('/stop')}>Stop</button>
      </div>
    );
  }
  const due =
    state === 'previewed' && !!report?.changed && `Regroup ${counted(report.changed, 'record')}`;
  const run = state === 'interrupted' && !reverted ? 'Finish the regrouping' : due;
  return (
    <div className="row verdicts">
      {run && (
        <button className="primary" onClick={() => act('')}>
          {run}
        </button>
      )}
      <button
        className={state === 'idle' ? 'primary' : undefined}
        onClick={() => act('?preview=true')}
      >
        {state === 'idle' ? 'Preview' : 'Preview again'}
      </button>
      {batch && !reverted && (
        <RevertButton label="Undo this regrouping" path={`/batches/${batch}/revert`} />
      )}
      {batch && (
        <Link className="small" to={`/batches/${batch}`}>
          See what it came to
        </Link>
      )}
    </div>
  );
}

function Regrouping(): ReactElement {
  const client = useQueryClient();
  const query = useQuery({
    queryKey: ['catalog', PATH],
    queryFn: () => send<RegroupingAnswer>('GET', PATH),
    refetchInterval: ({ state }) => (state.data?.progress ? POLL_MILLISECONDS : false),
    gcTime: 0,
  });
  const write = useMutation({
    mutationFn: (route: string) => send<RegroupingAnswer>('POST', PATH + route),
    onSuccess: (job) => void client.setQueryData(['catalog', PATH], job),
  });
  return (
    <Loaded query={query}>
      {(job) => (
        <>
          <p className="narrow">
            Apply today’s matching to the records that are already imported. What people have
            edited, merged, split or dismissed stands, and the whole can be undone.
          </p>
          <p role="status">{verdictOn(job)}</p>
          <Failure error={write.error ?? (job.failure ? new Error(job.failure) : null)} />
          {job.report && <Counts report={job.report} labels={COUNTS} />}
          <Steps job={job} act={(route) => write.isPending || write.mutate(route)} />
          {!!job.report?.samples.length && (
            <section>
              <h2>The first differences</h2>
              <ol className="changes">
                {job.report.samples.map((sample, i) => (
                  <li key={i} dir="auto">
                    {sample}
                  </li>
                ))}
              </ol>
            </section>
          )}
        </>
      )}
    </Loaded>
  );
}

export default function RegroupPage(): ReactElement {
  return (
    <>
      <Title>Regroup</Title>
      <h1>Regroup</h1>
      <LoggedIn role="maintainer">{() => <Regrouping />}</LoggedIn>
    </>
  );
}
