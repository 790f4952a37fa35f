import type { ReactElement } from 'react';
import { Link, Navigate, useParams } from 'react-router';
import type { ChangeAnswer } from '../../projections/answers/history.ts';
import { useSettings } from '../address.ts';
import { useAccount, usePages, useWrite } from '../api.ts';
import { LinkedSince } from '../headings/LinkedSince.tsx';
import { Failure, LoadedPage, More, Title } from '../parts/Status.tsx';
import { Discussion } from './Discussion.tsx';
import { SuppressButton, SuppressionNotice } from './Suppression.tsx';
import { counted } from '../../rules/text/counted.ts';
import { Byline } from '../history/ChangeList.tsx';
import { Differences } from '../history/Differences.tsx';
import { RevertButton } from '../history/RevertForm.tsx';

function Verdicts({ change }: { change: ChangeAnswer }): ReactElement | null {
  const account = useAccount();
  const accept = useWrite(() => ['POST', `/changes/${change.id}/accept`]);
  if (!account) return null;
  const stands = !change.revertedBy && change.touched > 0 && change.kind !== 'revert';
  const reviewer = account.role !== 'cataloger';
  return (
    <div className="row verdicts">
      {reviewer && change.review === 'unreviewed' && (
        <button onClick={() => accept.mutate()}>Accept</button>
      )}
      {!change.revertedBy && (reviewer || change.authors.includes(account.name)) && (
        <RevertButton path={`/changes/${change.id}/revert`} label="Revert this change" />
      )}
      {reviewer && (change.batchSize ?? 1) > 1 && (
        <RevertButton path={`/batches/${change.batch}/revert`} label="Revert the whole batch" />
      )}
      {reviewer && (
        <RevertButton
          path="/bulk-reverts"
          body={{ after: change.id }}
          label="Revert everything since"
        />
      )}
      {!change.suppression && (
        <SuppressButton
          path={`/changes/${change.id}`}
          label="Suppress this change"
          stands={stands}
        />
      )}
      {!change.suppression?.batch && (change.batchSize ?? 1) > 1 && (
        <SuppressButton
          path={`/batches/${change.batch}`}
          label="Suppress the whole batch"
          stands={stands}
        />
      )}
      <Failure error={accept.error} />
    </div>
  );
}

export default function ChangePage(): ReactElement {
  const [{ entity }] = useSettings();
  const query = usePages<ChangeAnswer>(`/changes/${useParams().id}`, { entity, limit: 20 });
  return (
    <LoadedPage query={query}>
      {({ pages }) => {
        const change = pages[0]!;
        const differences = pages.flatMap((page) => page.differences);
        if (change.kind === 'proposal') return <Navigate replace to={`/proposals/${change.id}`} />;
        return (
          <article>
            <Title>{change.summary}</Title>
            <h1 dir="auto">{change.summary}</h1>
            <Byline change={change} />
            {change.suppression && (
              <SuppressionNotice id={change.id} suppression={change.suppression} />
            )}
            {change.reverts && (
              <p>
                This undid <Link to={`/changes/${change.reverts}`}>an earlier change</Link>.
              </p>
            )}
            {change.proposal && (
              <p>
                It was first <Link to={`/proposals/${change.proposal}`}>a proposal</Link>.
              </p>
            )}
            {change.touched > 1 && (
              <p>
                It touched {counted(change.touched, 'description')}.{' '}
                {entity && <Link to={`/changes/${change.id}`}>Show them all</Link>}
              </p>
            )}
            <Verdicts change={change} />
            {!change.revertedBy &&
              differences.map(
                (one) =>
                  one.mergedAt !== undefined && (
                    <LinkedSince key={one.id} parted={one} until={change.position} />
                  ),
              )}
            <Differences all={differences} at={change.position} />
            <More pages={query} />
            <section>
              <h2>Discussion</h2>
              <Discussion path={`/changes/${change.id}`} />
            </section>
          </article>
        );
      }}
    </LoadedPage>
  );
}
