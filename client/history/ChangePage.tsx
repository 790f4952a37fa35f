import type { ReactElement } from 'react';
import { Link, useParams } from 'react-router';
import type { ChangeAnswer } from '../../server/api-types.ts';
import { useSettings } from '../address.ts';
import { useAccount, usePages } from '../api.ts';
import { Loaded, More, Title } from '../parts/Status.tsx';
import { counted } from '../wording.ts';
import { Byline } from './ChangeList.tsx';
import { Differences } from './Differences.tsx';
import { RevertForm } from './RevertForm.tsx';

function Reverts({ change }: { change: ChangeAnswer }): ReactElement | null {
  const account = useAccount();
  if (!account) return null;
  const reviewer = account.role !== 'cataloger';
  return (
    <div className="row">
      {!change.revertedBy && (reviewer || change.authors.includes(account.name)) && (
        <RevertForm path={`/changes/${change.id}`} label="Revert this change" />
      )}
      {reviewer && (change.batchSize ?? 1) > 1 && (
        <RevertForm path={`/batches/${change.batch}`} label="Revert the whole batch" />
      )}
    </div>
  );
}

export default function ChangePage(): ReactElement {
  const [{ entity }] = useSettings();
  const query = usePages<ChangeAnswer>(`/changes/${useParams().id}`, { entity, limit: 20 });
  return (
    <Loaded query={query}>
      {({ pages }) => {
        const change = pages[0]!;
        return (
          <article>
            <Title>{change.summary}</Title>
            <h1 dir="auto">{change.summary}</h1>
            <Byline change={change} />
            {change.reverts && (
              <p>
                This undid <Link to={`/changes/${change.reverts}`}>an earlier change</Link>.
              </p>
            )}
            {change.touched > 1 && (
              <p>
                It touched {counted(change.touched, 'description')}.{' '}
                {entity && <Link to={`/changes/${change.id}`}>Show them all</Link>}
              </p>
            )}
            <Reverts change={change} />
            <Differences
              all={pages.flatMap(({ differences }) => differences)}
              at={change.position}
            />
            <More pages={query} />
          </article>
        );
      }}
    </Loaded>
  );
}
