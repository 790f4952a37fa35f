import type { ReactElement } from 'react';
import { Link, useParams } from 'react-router';
import type { Difference } from '../../server/api-types.ts';
import { useSettings } from '../address.ts';
import { useCatalog } from '../api.ts';
import { Loaded, Title } from '../parts/Status.tsx';
import { Differences } from './Differences.tsx';

export default function ComparePage(): ReactElement {
  const page = `/entities/${useParams().id}`;
  const [{ from, to }] = useSettings();
  const query = useCatalog<Difference>(`${page}/difference`, { from, to });
  return (
    <>
      <Title>Two revisions</Title>
      <h1>Two revisions</h1>
      <nav className="row small" aria-label="Related">
        <Link to={`${page}?at=${from}`}>The earlier</Link>
        <Link to={to ? `${page}?at=${to}` : page}>The later</Link>
        <Link to={`${page}/history`}>History</Link>
      </nav>
      <Loaded query={query}>
        {(difference) =>
          difference.statements.length > 0 || difference.before !== difference.after ? (
            <Differences all={[difference]} />
          ) : (
            <p>It reads the same in both.</p>
          )
        }
      </Loaded>
    </>
  );
}
