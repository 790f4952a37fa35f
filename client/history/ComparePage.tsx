import type { ReactElement } from 'react';
import { Link, useParams } from 'react-router';
import type { ChangeCredit } from '../../projections/answers/entities.ts';
import type { Comparison } from '../../projections/answers/history.ts';
import { useSettings } from '../address.ts';
import { useCatalog } from '../api.ts';
import { Loaded, Title } from '../parts/Status.tsx';
import { Credit } from './ChangeList.tsx';
import { Differences } from './Differences.tsx';

function Side({
  name,
  page,
  change,
}: {
  name: string;
  page: string;
  change: ChangeCredit | undefined;
}) {
  if (!change) return <p className="small">{name}: the empty catalog</p>;
  return (
    <p className="small">
      <Link to={`${page}?at=${change.position}`}>{name}</Link>: as it stood after “
      <bdi>{change.summary}</bdi>”{' '}
      <span className="gloss">
        <Credit {...change} />
      </span>
    </p>
  );
}

export default function ComparePage(): ReactElement {
  const page = `/entities/${useParams().id}`;
  const [{ from, to }] = useSettings();
  const query = useCatalog<Comparison>(`${page}/difference`, { from, to });
  return (
    <>
      <Title>Two revisions</Title>
      <h1>Two revisions</h1>
      <Loaded query={query}>
        {(difference) => (
          <>
            <Side name="Before" page={page} change={difference.from} />
            <Side name="After" page={page} change={difference.to} />
            {difference.statements.length > 0 || difference.before !== difference.after ? (
              <Differences all={[difference]} />
            ) : (
              <p>It reads the same in both.</p>
            )}
          </>
        )}
      </Loaded>
    </>
  );
}
