import { useMutation, useQuery, useQueryClient } from '@tanstack/react-query';
import type { ReactElement } from 'react';
import { Link, useNavigate, useParams } from 'react-router';
import type { ImportAnswer } from '../../server/http/uploads/answers.ts';
import type { Stage } from '../../server/import/answers.ts';
import { send } from '../api.ts';
import { RevertButton } from '../history/RevertForm.tsx';
import { Field } from '../parts/Field.tsx';
import { fieldsOf } from '../parts/forms.ts';
import { LoggedIn } from '../parts/LoggedIn.tsx';
import { Failure, LoadedPage, Title } from '../parts/Status.tsx';
import { counted } from '../../rules/text/counted.ts';
import { Bar, nameOf, ImportStatus, POLL_MILLISECONDS } from './parts.tsx';
import { Counts, Problems, Samples } from './Report.tsx';
import { size } from './upload.ts';

const COUNTS = {
  read: 'read',
  created: 'new',
  updated: 'changed',
  unchanged: 'unchanged',
  rejected: 'rejected',
};

type Act = (method: string, route: string, body?: object) => void;
type Props = { job: ImportAnswer; act: Act };

function wordsFor({ stage, done, total }: Stage): string {
  if (stage === 'reading') return total ? `Reading: ${size(done)} of ${size(total)}` : 'Reading';
  return `Importing: ${done.toLocaleString('en')} of ${counted(total, 'record')}`;
}

function Files({ job, act }: Props): ReactElement {
  const open = !job.progress && !job.batch && job.state !== 'imported';
  return (
    <section>
      <h2>{counted(job.files.length, 'file')}</h2>
      <ul>
        {job.files.map(({ id, name, bytes }) => (
          <li key={id} className="row">
            <bdi>{name}</bdi> <span className="gloss">{size(bytes)}</span>
            {open && job.files.length > 1 && (
              <button className="plain" onClick={() => act('DELETE', `/files/${id}`)}>
                Leave out<span className="unseen"> {name}</span>
              </button>
            )}
          </li>
        ))}
      </ul>
      {open && (
        <form className="controls" onSubmit={(event) => act('PATCH', '', fieldsOf(event))}>
          <Field name="source" label="Source" maxLength={200} defaultValue={job.source ?? ''} />
          <button>Change the source</button>
        </form>
      )}
    </section>
  );
}

function Steps({ job, act }: Props): ReactElement {
  const { state, progress, batch, report } = job;
  const button = (label: string, route: string, primary = true): ReactElement => (
    <button className={primary ? 'primary' : undefined} onClick={() => act('POST', route)}>
      {label}
    </button>
  );
  if (progress) {
    return (
      <div className="narrow">
        <Bar label={wordsFor(progress)} {...progress} />
        <p className="gloss">You can leave this page. It goes on, and others can keep working.</p>
        {button('Stop', '/stop', false)}
      </div>
    );
  }
  const news = report ? report.created + report.updated : 0;
  return (
    <div className="row verdicts">
      {state === 'open' && job.files.length > 0 && button('Preview', '/preview')}
      {state === 'previewed' && news > 0 && button(`Import ${counted(news, 'record')}`, '/run')}
      {state === 'interrupted' && button('Finish the import', '/run')}
      {batch && !job.reverted && (
        <RevertButton label="Undo this import" path={`/batches/${batch}/revert`} />
      )}
      <p className="row small">
        {batch && <Link to={`/history?batch=${batch}`}>See it in the history</Link>}
        {state !== 'imported' && (
          <button className="plain" onClick={() => act('DELETE', '')}>
            Discard the upload
          </button>
        )}
        {state === 'imported' && <Link to="/import">Import more</Link>}
      </p>
    </div>
  );
}

function verdictOn({ state, report, batch, reverted }: ImportAnswer): string {
  if (state === 'importing' || state === 'previewing') return '';
  if (reverted) return 'This import has been undone.';
  if (state === 'interrupted') {
    return 'This import did not finish. What it wrote stands, and running it again does the rest.';
  }
  if (!report) return 'Nothing has been imported.';
  if (!batch && report.created + report.updated === 0) return 'There is nothing new to import.';
  return state === 'imported'
    ? 'The import is finished.'
    : 'This is a preview. Nothing has changed.';
}

function Importing({ path }: { path: string }): ReactElement {
  const [client, navigate] = [useQueryClient(), useNavigate()];
  const query = useQuery({
    queryKey: ['catalog', path],
    queryFn: () => send<ImportAnswer>('GET', path),
    refetchInterval: ({ state }) => (state.data?.progress ? POLL_MILLISECONDS : false),
    gcTime: 0,
  });
  const write = useMutation({
    mutationFn: ([method, route, body]: Parameters<Act>) =>
      send<ImportAnswer | null>(method, path + route, body),
    onSuccess: (job) =>
      job ? void client.setQueryData(['catalog', path], job) : navigate('/import'),
  });
  const act: Act = (...request) => write.isPending || write.mutate(request);
  return (
    <LoadedPage query={query}>
      {(job) => (
        <>
          <Title>{`Import of ${nameOf(job)}`}</Title>
          <p className="kind">Import</p>
          <h1 dir="auto">{nameOf(job)}</h1>
          <ImportStatus job={job} />
          <p role="status">{verdictOn(job)}</p>
          <Failure error={write.error ?? (job.failure ? new Error(job.failure) : null)} />
          {job.report && <Counts report={job.report} labels={COUNTS} />}
          <Steps job={job} act={act} />
          <Files job={job} act={act} />
          {!!job.report?.listed && <Problems path={path} report={job.report} />}
          {!!job.report?.samples?.length && <Samples samples={job.report.samples} />}
        </>
      )}
    </LoadedPage>
  );
}

export default function ImportPage(): ReactElement {
  const path = `/imports/${useParams().id}`;
  return <LoggedIn role="maintainer">{() => <Importing path={path} />}</LoggedIn>;
}
