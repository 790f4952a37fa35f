import { useMutation, useQuery, useQueryClient } from '@tanstack/react-query';
import { useState, type ReactElement } from 'react';
import { Link, useNavigate, useParams } from 'react-router';
import type { ImportAnswer } from '../../server/http/uploads/answers.ts';
import type { ImportSummary, Stage } from '../../server/import/answers.ts';
import { send } from '../api.ts';
import { RevertButton } from '../history/RevertForm.tsx';
import { Field } from '../parts/Field.tsx';
import { fieldsOf } from '../parts/forms.ts';
import { LoggedIn } from '../parts/LoggedIn.tsx';
import { Failure, LoadedPage, Title } from '../parts/Status.tsx';
import { counted } from '../../rules/text/counted.ts';
import { Bar } from '../parts/Bar.tsx';
import { nameOf, ImportStatus, POLL_MILLISECONDS } from './parts.tsx';
import { Columns, PrivateQuestion, unanswered, type Choices } from './Columns.tsx';
import { Counts, PrivateFields, Problems, Samples, Withdrawals } from './Report.tsx';
import { size } from './upload.ts';

function labelsFor({ withdrawn, skipped }: ImportSummary) {
  const deletions = withdrawn + skipped > 0 && { withdrawn: 'withdrawn', skipped: 'skipped' };
  const usual = { read: 'read', created: 'new', updated: 'changed', unchanged: 'unchanged' };
  return { ...usual, ...deletions, rejected: 'rejected' } as Record<keyof typeof usual, string>;
}

/** What running it would do. Empty if it would do nothing. */
function deedOf({ created, updated, withdrawn }: ImportSummary): string {
  if (created + updated === 0) return withdrawn ? `Withdraw ${counted(withdrawn, 'record')}` : '';
  const also = withdrawn ? ` and withdraw ${withdrawn.toLocaleString('en')}` : '';
  return `Import ${counted(created + updated, 'record')}${also}`;
}

const isOpen = (job: ImportAnswer): boolean =>
  !job.progress && !job.batch && job.state !== 'imported';

type Act = (method: string, route: string, body?: object) => void;
type Props = { job: ImportAnswer; act: Act };

function wordsFor({ stage, done, total }: Stage): string {
  if (stage === 'reading') return total ? `Reading: ${size(done)} of ${size(total)}` : 'Reading';
  return `Importing: ${done.toLocaleString('en')} of ${counted(total, 'record')}`;
}

function Files({ job, act }: Props): ReactElement {
  const open = isOpen(job);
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

/** `ready` is false while there are choices to make or to preview. */
function Steps({ job, act, ready }: Props & { ready: boolean }): ReactElement {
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
  const deed = report && ready && deedOf(report);
  return (
    <div className="row verdicts">
      {state === 'open' && job.files.length > 0 && ready && button('Preview', '/preview')}
      {state === 'previewed' && deed && button(deed, '/run')}
      {state === 'interrupted' && button('Finish the import', '/run')}
      {batch && !job.reverted && (
        <RevertButton label="Undo this import" path={`/batches/${batch}/revert`} />
      )}
      <p className="row small">
        {batch && <Link to={`/batches/${batch}`}>See what it came to</Link>}
        {!!report?.proposals && (
          <Link to="/proposals?state=open&authority=true">
            See the {counted(report.proposals, 'change')} of heading that it proposes
          </Link>
        )}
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

function verdictOn(job: ImportAnswer): string {
  const { state, report, batch, reverted } = job;
  if (state === 'importing' || state === 'previewing') return '';
  if (reverted) return 'This import has been undone.';
  if (state === 'interrupted') {
    return 'This import did not finish. What it wrote stands, and running it again does the rest.';
  }
  if (!report) return 'Nothing has been imported.';
  if (!batch && !deedOf(report))
    return job.delete ? 'There is nothing to withdraw.' : 'There is nothing new to import.';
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
  const [edits, setEdits] = useState<Choices>({});
  const write = useMutation({
    async mutationFn([method, route, body]: Parameters<Act>) {
      const job = await send<ImportAnswer | null>(method, path + route, body);
      if (!body || !('columns' in body)) return job;
      // Were the preview refused, the page would still have to show that the old one is gone.
      client.setQueryData(['catalog', path], job);
      setEdits({});
      return send<ImportAnswer>('POST', `${path}/preview`);
    },
    onSuccess: (job) =>
      job ? void client.setQueryData(['catalog', path], job) : navigate('/import'),
  });
  const act: Act = (...request) => write.isPending || write.mutate(request);
  const choices = { ...query.data?.columns, ...edits };
  const open = !!query.data && isOpen(query.data);
  const asked = open ? unanswered(query.data, choices) : [];
  const preview = (more: Choices): void => act('PATCH', '', { columns: { ...choices, ...more } });
  const previewAgain = open && Object.keys(edits).length > 0 && (
    <p>
      <button className="primary" onClick={() => preview({})}>
        Preview with these columns
      </button>
    </p>
  );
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
          {job.report && <Counts report={job.report} labels={labelsFor(job.report)} />}
          {job.report && <PrivateFields report={job.report} />}
          {asked.length > 0 && <PrivateQuestion columns={asked} answer={preview} />}
          <Steps job={job} act={act} ready={asked.length === 0 && !previewAgain} />
          <Files job={job} act={act} />
          {job.sheets.length > 0 && (
            <Columns
              job={job}
              choices={choices}
              choose={open ? (more) => setEdits({ ...edits, ...more }) : undefined}
            >
              {previewAgain}
            </Columns>
          )}
          {!!job.report?.withdrawn && <Withdrawals report={job.report} done={!!job.batch} />}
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
