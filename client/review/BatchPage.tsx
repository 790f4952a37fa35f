import type { ReactElement } from 'react';
import { Link, useParams } from 'react-router';
import type { BatchAnswer, BatchProgress, Warnings } from '../../projections/answers/batches.ts';
import type { ChangeAnswer } from '../../projections/answers/history.ts';
import type { Results } from '../../projections/answers/lists.ts';
import { BATCH_LIST_NAMES, BATCH_LISTS, type BatchList } from '../../rules/displays/batch-lists.ts';
import { capitalized } from '../../rules/text/capitalized.ts';
import { counted } from '../../rules/text/counted.ts';
import { useSettings } from '../address.ts';
import { useAccount, useCatalog, useIsReviewer, usePages, useWrite } from '../api.ts';
import { WarningList } from '../changes/BulkOutcome.tsx';
import { Credit } from '../history/ChangeList.tsx';
import { Differences } from '../history/Differences.tsx';
import { RevertButton } from '../history/RevertForm.tsx';
import { Bar } from '../parts/Bar.tsx';
import { ResultList } from '../parts/ResultList.tsx';
import { Failure, Loaded, LoadedPage, More, Title } from '../parts/Status.tsx';
import { BatchCounts } from './BatchCounts.tsx';
import { Discussion } from './Discussion.tsx';
import { SuppressButton } from './Suppression.tsx';

const MOST_EXAMPLES = 3;

function Progress({ batch }: { batch: BatchAnswer }): ReactElement | null {
  const path = `/batches/${batch.id}`;
  const [account, progress] = [useAccount(), useCatalog<BatchProgress>(`${path}/progress`).data];
  const control = useWrite((verb: string) => ['POST', `${path}/${verb}`]);
  if (!progress || progress.state === 'finished') return null;
  const { state, done, total } = progress;
  const sofar = `${done.toLocaleString('en')} of ${total.toLocaleString('en')}`;
  const may = account && (account.role !== 'cataloger' || batch.authors.includes(account.name));
  if (state === 'reverted') return <p>It had done {sofar} when it was reverted.</p>;
  const running = state === 'running';
  return (
    <div className="notice">
      <Bar
        label={running ? `Working: ${sofar}` : `Stopped at ${sofar}`}
        done={done}
        total={total}
      />
      {may && (
        <button onClick={() => control.mutate(running ? 'stop' : 'resume?wait=false')}>
          {running ? 'Stop' : 'Resume'}
        </button>
      )}
      <Failure error={control.error} />
    </div>
  );
}

function Verdicts({ batch }: { batch: BatchAnswer }): ReactElement {
  const [path, account, reviewer] = [`/batches/${batch.id}`, useAccount(), useIsReviewer()];
  const accept = useWrite(() => ['POST', `${path}/accept`]);
  const stands = batch.review !== 'reverted';
  const own = batch.changes === 1 && batch.authors.includes(account?.name ?? '');
  return (
    <div className="row verdicts">
      {reviewer && batch.review === 'unreviewed' && (
        <button onClick={() => accept.mutate()}>Accept the batch</button>
      )}
      {stands && (reviewer || own) && (
        <RevertButton
          path={reviewer ? `${path}/revert` : `/changes/${batch.change}/revert`}
          label="Revert the whole batch"
        />
      )}
      {!batch.suppressed && (
        <SuppressButton
          path={path}
          label="Suppress the whole batch"
          stands={stands && batch.kind !== 'revert'}
        />
      )}
      <Failure error={accept.error} />
    </div>
  );
}

function Members({ id, list }: { id: string; list: BatchList }): ReactElement {
  const pages = usePages<Results>(`/batches/${id}/list`, { name: list, limit: 20 });
  const label = capitalized(BATCH_LISTS[list][1]);
  const all = list === 'deleted' ? undefined : { batch: { id, list } };
  return (
    <section aria-label={label}>
      <h2>{label}</h2>
      <Loaded query={pages}>
        {() => <ResultList pages={pages} all={all} mixed={!list.startsWith('works')} />}
      </Loaded>
    </section>
  );
}

function BatchWarnings({ id }: { id: string }): ReactElement {
  const query = usePages<Warnings>(`/batches/${id}/warnings`);
  return (
    <section aria-label="Warnings">
      <h2>Warnings</h2>
      <Loaded query={query}>
        {({ pages }) => {
          const warnings = pages.flatMap((page) => page.warnings);
          const unkept = query.hasNextPage ? 0 : pages[0]!.total - warnings.length;
          return (
            <>
              <WarningList warnings={warnings} />
              {unkept > 0 && <p className="gloss">There were {counted(unkept, 'more warning')}.</p>}
            </>
          );
        }}
      </Loaded>
      <More pages={query} />
    </section>
  );
}

function Examples({ change }: { change: string }): ReactElement {
  const query = useCatalog<ChangeAnswer>(`/changes/${change}`, { limit: MOST_EXAMPLES });
  return <Loaded query={query}>{({ differences }) => <Differences all={differences} />}</Loaded>;
}

export default function BatchPage(): ReactElement {
  const query = useCatalog<BatchAnswer>(`/batches/${useParams().id}`);
  const [[{ list: asked }], account] = [useSettings(), useAccount()];
  return (
    <LoadedPage query={query}>
      {(batch) => {
        const { id, summary, kind, changes, review, revertedBy, proposal, counts } = batch;
        const filled = BATCH_LIST_NAMES.filter((name) => counts[name] > 0);
        const list =
          asked === 'warnings' ? undefined : (filled.find((one) => one === asked) ?? filled[0]);
        return (
          <article>
            <Title>{summary}</Title>
            <h1 dir="auto">{summary}</h1>
            <p className="gloss">
              <span className="kind">{kind === 'import' ? kind : `${kind} batch`}</span>{' '}
              <Credit {...batch} /> ·{' '}
              <Link to={changes > 1 ? `/history?batch=${id}` : `/changes/${batch.change}`}>
                {counted(changes, 'change')}
              </Link>{' '}
              ·{' '}
              {revertedBy ? (
                <Link to={`/changes/${revertedBy}`}>
                  {review === 'reverted' ? 'since reverted' : 'partly reverted'}
                </Link>
              ) : (
                review
              )}
              {batch.suppressed && ' · suppressed'}
              {proposal && (
                <>
                  {' '}
                  · first <Link to={`/proposals/${proposal}`}>a proposal</Link>
                </>
              )}
            </p>
            <Progress batch={batch} />
            <BatchCounts batch={batch} shown={list ?? asked} />
            {account && <Verdicts batch={batch} />}
            {list && <Members key={list} id={id} list={list} />}
            {account && batch.warnings > 0 && (!list || !asked) && <BatchWarnings id={id} />}
            {kind !== 'import' && kind !== 'revert' && !asked && <Examples change={batch.change} />}
            <section>
              <h2>Discussion</h2>
              <Discussion path={`/changes/${batch.change}`} />
            </section>
          </article>
        );
      }}
    </LoadedPage>
  );
}
